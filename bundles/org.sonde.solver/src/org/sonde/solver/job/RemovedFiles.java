package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files that a solver wrote and its run's folder does not have: they were not kept, or they stayed on another
 * machine.
 */
public final class RemovedFiles {
    private RemovedFiles() {}

    private static Path list(Path run) {
        return run.resolve(JobMarks.FOLDER).resolve("removed");
    }

    public static void add(Path run, List<Path> files) throws IOException {
        Files.createDirectories(run.resolve(JobMarks.FOLDER));
        Files.writeString(
                list(run),
                files.stream().map(file -> file + "\0").collect(Collectors.joining()),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    /** A file that has been put back does not count. */
    public static List<Path> in(Path run) throws IOException {
        return Files.exists(list(run))
                ? Stream.of(Files.readString(list(run)).split("\0"))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of)
                        .filter(file -> !Files.isRegularFile(run.resolve(file)))
                        .toList()
                : List.of();
    }
}
