package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.RemovedFiles;

/**
 * The files that stay in the folder of a run that has its result. The logs always stay. A name without a folder matches
 * at any depth, and a folder that matches stays whole.
 */
public record KeptFiles(List<FilePattern> patterns) {

    /**
     * Deletes the others. It lists them first, so that a later reading knows what is missing. A link is deleted, and
     * never followed.
     */
    public void removeOthers(Path folder) throws IOException {
        List<Path> others;
        try (Stream<Path> tree = Files.walk(folder)) {
            others = tree.skip(1)
                    .map(folder::relativize)
                    .filter(file -> !keeps(file))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        RemovedFiles.add(folder, others);
        for (Path other : others) {
            String[] content = Files.isSymbolicLink(folder.resolve(other))
                    ? null
                    : folder.resolve(other).toFile().list();
            if (content == null || content.length == 0) {
                Files.deleteIfExists(folder.resolve(other));
            }
        }
    }

    public boolean keeps(Path file) {
        return Logs.isOurs(file)
                || IntStream.range(0, file.getNameCount())
                        .anyMatch(k -> patterns.stream()
                                .anyMatch(pattern ->
                                        pattern.matches(file.subpath(0, k + 1)) || pattern.matches(file.getName(k))));
    }
}
