package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files of a run's folder when a step had finished. It marks the step as finished, and lets the next one start
 * again from there.
 */
record Checkpoint(Path folder, int step) {
    private Path file() {
        return folder.resolve(JobMarks.FOLDER).resolve("finished-" + step);
    }

    boolean exists() {
        return Files.exists(file());
    }

    void forget() throws IOException {
        Files.deleteIfExists(file());
    }

    void take() throws IOException {
        Path part = file().resolveSibling("finished.part");
        Files.writeString(part, String.join("\0", entries().values()));
        Files.move(part, file(), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Deletes the files that have been added since. Returns false, and deletes nothing, if any other has changed. */
    boolean restore() throws IOException {
        Set<String> then = Stream.of(Files.readString(file()).split("\0"))
                .filter(entry -> !entry.isEmpty())
                .collect(Collectors.toSet());
        Map<Path, String> now = entries();
        if (!Set.copyOf(now.values()).containsAll(then)) {
            return false;
        }
        for (Map.Entry<Path, String> entry : now.entrySet()) {
            if (!then.contains(entry.getValue())) {
                Files.delete(entry.getKey());
            }
        }
        return true;
    }

    /** A description of each file and folder, with the content of a folder before it. */
    private Map<Path, String> entries() throws IOException {
        Map<Path, String> entries = new TreeMap<>(Comparator.reverseOrder());
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                if (!directory.equals(folder) && !Logs.isOurs(folder.relativize(directory))) {
                    entries.put(directory, folder.relativize(directory) + "/");
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!Logs.isOurs(folder.relativize(file))) {
                    entries.put(
                            file,
                            attributes.size() + " " + attributes.lastModifiedTime() + " " + folder.relativize(file));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return entries;
    }
}
