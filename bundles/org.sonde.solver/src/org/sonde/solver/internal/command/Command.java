package org.sonde.solver.internal.command;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.options.Located;
import org.sonde.solver.RunFailedException;

/**
 * A program that is known to be there, and its arguments.
 *
 * @param program absolute, or else relative to the run's folder
 * @param words as the user wrote them
 */
record Command(Path program, List<Template> arguments, List<String> words) {
    /** Finds the program. {@code sources} gives the origin of each file in a run's folder. */
    static Command read(List<Located<String>> words, Map<Path, Path> sources, List<Input> inputs) {
        return new Command(
                find(words.get(0), sources),
                words.stream()
                        .skip(1)
                        .map(word -> TemplateParser.argument(word, inputs))
                        .toList(),
                words.stream().map(Located::value).toList());
    }

    boolean uses(int input) {
        return arguments.stream().anyMatch(argument -> argument.uses(input));
    }

    List<String> fill(double[] inputs, Path folder) throws RunFailedException {
        List<String> command =
                new ArrayList<>(List.of(folder.toAbsolutePath().resolve(program).toString()));
        for (Template argument : arguments) {
            command.add(new String(argument.fill(inputs, NumberField.FREE), StandardCharsets.UTF_8));
        }
        return command;
    }

    private static Path find(Located<String> word, Map<Path, Path> sources) {
        Path named;
        try {
            named = Path.of(word.value());
        } catch (InvalidPathException invalid) {
            throw word.place()
                    .refuse("The program's name is not a valid path.", "Give the name or the path of the program.");
        }
        Path source = sources.get(named.normalize());
        if (source != null) {
            // If the source is missing, that is reported as a missing file.
            if (Files.exists(source)) {
                requireRunnable(source, word);
            }
            return named.normalize();
        }
        Path beside = word.place().folder().resolve(named).toAbsolutePath();
        if (named.getParent() != null) {
            return requireRunnable(beside, word);
        }
        return onPath(word.value()).orElseGet(() -> {
            if (Files.isRegularFile(beside)) {
                return requireRunnable(beside, word);
            }
            throw word.place()
                    .refuse(
                            "The program '" + word.value() + "' is not on the PATH, nor beside the study file.",
                            word.value().contains(" ")
                                    ? "No shell splits the command: separate the program and its arguments by commas."
                                    : "Install it, or give its full path.");
        });
    }

    private static Optional<Path> onPath(String name) {
        List<String> endings = List.of((";" + Objects.requireNonNullElse(System.getenv("PATHEXT"), "")).split(";", -1));
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> endings.stream().map(ending -> new File(folder, name + ending)))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }

    private static Path requireRunnable(Path file, Located<String> word) {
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
        return file;
    }
}
