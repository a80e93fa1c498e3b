package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Input;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.Programs;

/**
 * A program that is known to exist, and its arguments.
 *
 * @param program absolute, or else relative to the run's folder
 * @param words as the user wrote them
 */
record Command(Path program, List<Template> arguments, List<String> words) {
    private static final long LARGEST_DRIVER = 16 << 20;

    /** Finds the program. {@code sources} gives the origin of each file in a run's folder. */
    static Command read(
            List<Located<String>> words, Map<Path, Path> sources, List<Input> inputs, Delimiters delimiters) {
        return new Command(
                find(words.get(0), sources),
                words.stream()
                        .skip(1)
                        .map(word -> TemplateParser.argument(word, inputs, delimiters))
                        .toList(),
                words.stream().map(Located::value).toList());
    }

    /** The words, and the program itself if it is a user's own driver: a small file that is not found on the PATH. */
    void addTo(Fingerprint fingerprint) {
        words.forEach(fingerprint::add);
        try {
            if (program.isAbsolute()
                    && Files.size(program) <= LARGEST_DRIVER
                    && !Programs.onPath(String.valueOf(program.getFileName())).equals(Optional.of(program))) {
                fingerprint.addContentOf(program);
            }
        } catch (IOException executableOnly) {
            fingerprint.add("unreadable");
        }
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
        return Programs.onPath(word.value()).orElseGet(() -> {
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
