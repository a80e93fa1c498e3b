package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonde.options.FileErrors;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.Logs;

/**
 * Texts that must, or must not, appear in what a solver wrote.
 *
 * @param file where to look; empty for the standard output and error
 */
public record SuccessTexts(List<String> required, List<String> forbidden, Optional<FilePattern> file) {
    public static final SuccessTexts NONE = new SuccessTexts(List.of(), List.of(), Optional.empty());

    public boolean isEmpty() {
        return required.isEmpty() && forbidden.isEmpty();
    }

    /** Returns if all is as it should be. {@code steps} are those whose logs count. */
    public void check(Path folder, List<String> steps) throws RunFailedException {
        if (isEmpty()) {
            return;
        }
        Set<String> missing = new LinkedHashSet<>(required);
        String where = file.map(FilePattern::text).orElse("its standard output or error");
        try {
            List<Path> files = file.isPresent()
                    ? file.get().lastWrittenIn(folder).stream().toList()
                    : steps.stream()
                            .flatMap(step -> Stream.of(Logs.output(step), Logs.error(step)))
                            .map(Path::of)
                            .toList();
            for (Path each : files) {
                if (Files.exists(folder.resolve(each))) {
                    scan(folder, each, missing);
                }
            }
        } catch (IOException error) {
            throw new RunFailedException(
                    "Cannot look for the texts of 'success' in " + where + ": " + FileErrors.reason(error) + ".");
        }
        if (!missing.isEmpty()) {
            throw new RunFailedException("The solver did not write "
                    + RunFailedException.quote(missing.iterator().next()) + " to " + where
                    + ", which 'success' requires.");
        }
    }

    private void scan(Path folder, Path name, Set<String> missing) throws IOException, RunFailedException {
        try (Lines lines = new Lines(folder.resolve(name))) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                missing.removeIf(line::contains);
                for (String text : forbidden) {
                    if (line.contains(text)) {
                        throw new RunFailedException("The solver wrote " + RunFailedException.quote(text) + ", in "
                                + name + ", line " + lines.number() + ": " + RunFailedException.quote(line) + ".");
                    }
                }
            }
        }
    }

    /** Empty if there are no texts. */
    public String signature() {
        return isEmpty()
                ? ""
                : List.of(required, forbidden, file.map(FilePattern::text).orElse(""))
                        .toString();
    }
}
