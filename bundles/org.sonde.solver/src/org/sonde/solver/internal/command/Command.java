package org.sonde.solver.internal.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sonde.options.Fingerprint;
import org.sonde.options.Located;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.Naming;
import org.sonde.solver.job.Programs;

/**
 * A program and its arguments.
 *
 * @param program absolute, or else relative to the run's folder
 * @param asWritten whether the launcher finds the program
 * @param written the program as the user wrote it
 * @param copies by the index of an argument that is the full path of a copied file: its name in the run's folder
 */
record Command(
        Path program,
        boolean asWritten,
        String written,
        List<Template> arguments,
        Map<Integer, Path> copies,
        Optional<String> path) {
    private static final long LARGEST_DRIVER = 16 << 20;
    private static final Set<String> SHELLS = Set.of("sh", "bash", "dash", "ksh", "zsh", "csh", "tcsh");

    static Command read(
            List<Located<String>> words,
            ProgramFinder finder,
            boolean mayBeMade,
            Function<Located<String>, Template> parser) {
        boolean asWritten = finder.isLeftToLauncher(words.get(0));
        Path program = asWritten ? ProgramFinder.pathOf(words.get(0)) : finder.find(words.get(0), mayBeMade);
        Map<Integer, Path> copies = new HashMap<>();
        for (int k = 1; k < words.size(); k++) {
            File file = new File(words.get(k).value());
            int index = k - 1;
            if (file.isAbsolute() && file.exists()) {
                finder.copyOf(file.toPath()).ifPresent(copy -> copies.put(index, copy));
            }
        }
        if (SHELLS.contains(String.valueOf(program.getFileName())) && words.size() > 1) {
            finder.sources().entrySet().stream()
                    .filter(source -> source.getKey()
                            .toString()
                            .equals(words.get(1).value().replaceFirst("^\\./", "")))
                    .forEach(script -> finder.requireUnixLines(script.getValue()));
        }
        return new Command(
                program,
                asWritten,
                words.get(0).value(),
                words.stream().skip(1).map(parser).toList(),
                copies,
                finder.path());
    }

    /** The words, and the program itself if it is a user's own driver: a small file that is not found on the PATH. */
    void addTo(Fingerprint fingerprint, Naming naming) {
        fingerprint.add(written);
        arguments.forEach(argument -> fingerprint.add(argument.contentUnder(naming)));
        if (!copies.isEmpty()) {
            fingerprint.add("copies");
        }
        try {
            if (program.isAbsolute()
                    && Files.size(program) <= LARGEST_DRIVER
                    && !Programs.onPath(String.valueOf(program.getFileName()), path)
                            .equals(Optional.of(program))) {
                fingerprint.addContentOf(program);
            }
        } catch (IOException executableOnly) {
            fingerprint.add("unreadable");
        }
    }

    List<String> fill(double[] inputs, Path folder) throws RunFailedException {
        List<String> command = new ArrayList<>(List.of(
                asWritten ? written : folder.toAbsolutePath().resolve(program).toString()));
        for (int k = 0; k < arguments.size(); k++) {
            Path copy = copies.get(k);
            command.add(
                    copy == null
                            ? arguments.get(k).fillText(inputs)
                            : folder.toAbsolutePath().resolve(copy).toString());
        }
        return command;
    }
}
