package org.sonde.solver.job;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds programs as a shell would. */
public final class Programs {
    private Programs() {}

    public static Optional<Path> onPath(String name) {
        return onPath(name, Optional.empty());
    }

    /** {@code path} stands for the variable PATH. */
    public static Optional<Path> onPath(String name, Optional<String> path) {
        // Windows starts only a file with one of these endings, though it calls every file executable.
        List<String> known =
                List.of(Objects.requireNonNullElse(System.getenv("PATHEXT"), "").split(";", -1));
        List<String> endings = known.stream()
                        .anyMatch(ending ->
                                name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length()))
                ? List.of("")
                : known;
        return Stream.of(path.orElse(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                        .split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> endings.stream().map(ending -> new File(folder, name + ending)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }
}
