package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.sonde.options.FileErrors;
import org.sonde.solver.RunFailedException;

/** Applies a finder to the files that a rule names. */
record FileSearch(String output, Source source, Notation notation) {
    /** {@code taker} gets each match, and returns whether to go on in that file. */
    void run(Finder finder, Path folder, Predicate<Choice.Hit> taker) throws RunFailedException {
        try {
            List<Path> files = source.in(folder);
            if (files.isEmpty()) {
                throw new RunFailedException("The solver did not write a file that matches " + source.name() + ".");
            }
            for (Path file : files) {
                String name = source.nameOf(file);
                try (Lines lines = new Lines(folder.resolve(file))) {
                    finder.search(lines, notation, found -> taker.test(new Choice.Hit(name, found)));
                }
            }
        } catch (NoSuchFileException absent) {
            throw new RunFailedException("The solver did not write " + source.name() + ".");
        } catch (IOException error) {
            throw new RunFailedException(
                    "Cannot read '" + output + "' from " + source.name() + ": " + FileErrors.reason(error) + ".");
        }
    }
}
