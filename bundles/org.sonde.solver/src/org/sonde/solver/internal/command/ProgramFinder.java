package org.sonde.solver.internal.command;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.solver.job.Programs;

/**
 * Finds the program of a command, and checks that it can start.
 *
 * @param sources the origin of each file in a run's folder
 * @param path the folders to search, as in PATH
 * @param besideFirst whether the study's folder comes before those, as with Dakota
 * @param elsewhere whether the launcher finds the programs that are not the study's own files
 */
record ProgramFinder(Map<Path, Path> sources, Optional<String> path, boolean besideFirst, boolean elsewhere) {
    private static final int LONGEST_FIRST_LINE = 512;

    /**
     * An absolute path, or else one within the run's folder. A program that each run gets a copy of is always that
     * copy: a script often works in its own folder, and would change the user's case.
     *
     * @param mayBeMade whether an earlier step may make the program
     */
    Path find(Located<String> word, boolean mayBeMade) {
        Path named = pathOf(word);
        Path beside = word.place().folder().resolve(named).toAbsolutePath();
        Optional<Path> copy = Optional.of(named.normalize())
                .filter(name -> sources.containsKey(name)
                        && (named.getParent() != null || !Files.isDirectory(sources.get(name))))
                .or(() -> named.getParent() == null ? Optional.empty() : copyOf(beside));
        if (copy.isPresent()) {
            requireRunnable(Objects.requireNonNull(sources.get(copy.get())), word);
            return copy.get();
        }
        if (named.getParent() != null) {
            return mayBeMade && !named.isAbsolute() && !named.startsWith("..") && !Files.exists(beside)
                    ? named.normalize()
                    : requireRunnable(beside, word);
        }
        return byName(word, beside);
    }

    static Path pathOf(Located<String> word) {
        try {
            return Path.of(word.value());
        } catch (InvalidPathException invalid) {
            throw word.place()
                    .refuse("The program's name is not a valid path.", "Give the name or the path of the program.");
        }
    }

    /** Whether a program is left for the launcher to find, as it is written. */
    boolean isLeftToLauncher(Located<String> word) {
        String name = word.value();
        boolean own = new File(word.place().folder().toAbsolutePath().toFile(), name).isFile()
                || sources.keySet().stream().anyMatch(file -> file.toString().equals(name));
        if (name.startsWith("/")) {
            return elsewhere
                    && !(new File(name).isFile()
                            && Path.of(name).startsWith(word.place().folder().toAbsolutePath()))
                    && !(new File(name).isFile() && copyOf(Path.of(name)).isPresent());
        }
        return elsewhere && !own && name.matches("[^\\s\\\\/:*?\"<>|\\p{Cc}]+");
    }

    private Path byName(Located<String> word, Path beside) {
        boolean isBeside = Files.isRegularFile(beside);
        return Programs.onPath(word.value(), path)
                .filter(any -> !(besideFirst && isBeside && Files.isExecutable(beside)))
                .orElseGet(() -> {
                    if (isBeside) {
                        return copyOf(beside).isPresent()
                                ? find(new Located<>(beside.toString(), word.place()), false)
                                : requireRunnable(beside, word);
                    }
                    throw word.place()
                            .refuse(
                                    "The program '" + word.value() + "' is not on the PATH, nor beside the study file.",
                                    word.value().contains(" ")
                                            ? "No shell splits the command: separate the program and its arguments by commas."
                                            : "Install it, or give its full path.");
                });
    }

    /** The name in a run's folder of one of the user's files. */
    Optional<Path> copyOf(Path original) {
        Path wanted = original.toAbsolutePath().normalize();
        return sources.entrySet().stream()
                .filter(entry -> entry.getValue().toAbsolutePath().normalize().equals(wanted))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Path requireRunnable(Path file, Located<String> word) {
        Path shown = file.toAbsolutePath().normalize();
        if (!Files.isRegularFile(file)) {
            throw word.place()
                    .refuse(
                            "The program " + shown + (Files.exists(file) ? " is not a file." : " does not exist."),
                            "Correct the path, which is relative to the study file, or install the program.");
        }
        if (!Files.isExecutable(file)) {
            throw word.place()
                    .refuse("The program " + shown + " is not executable.", "Allow it to run, with chmod +x.");
        }
        if (firstLine(file).startsWith("#!")) {
            requireUnixLines(file);
        }
        return file;
    }

    /**
     * The system would take the carriage return as a part of the interpreter's name, and a shell as a part of each
     * command.
     */
    void requireUnixLines(Path script) {
        if ((elsewhere || File.separatorChar == '/') && firstLine(script).endsWith("\r")) {
            throw new Place(script.normalize(), 1)
                    .refuse(
                            "The script's first line ends as Windows writes it, in CRLF, so the script cannot run here.",
                            "Save it with Unix line ends (LF), or convert it with dos2unix.");
        }
    }

    private static String firstLine(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return new String(stream.readNBytes(LONGEST_FIRST_LINE), StandardCharsets.ISO_8859_1).split("\n", -1)[0];
        } catch (IOException executableOnly) {
            return "";
        }
    }
}
