package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sonde.options.FileErrors;
import org.sonde.options.Fingerprint;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;

/**
 * Reads one output from one file.
 *
 * @param file within the run's folder
 * @param comma whether the solver prints decimal commas
 */
record FileRule(String output, Path file, Finder finder, Match match, boolean comma) implements Rule {
    @Override
    public void addTo(Fingerprint fingerprint) {
        fingerprint
                .add(output)
                .add(file.toString())
                .add(finder.signature())
                .add(match.words() + (comma ? ", with commas" : ""));
    }

    @Override
    public Reading read(Path folder, double[] known) throws RunFailedException {
        Choice choice = new Choice();
        try (Lines lines = new Lines(folder.resolve(file))) {
            finder.search(lines, choice);
        } catch (NoSuchFileException absent) {
            throw new RunFailedException("The solver did not write " + name() + ".");
        } catch (IOException error) {
            throw new RunFailedException(
                    "Cannot read '" + output + "' from " + name() + ": " + FileErrors.reason(error) + ".");
        }
        if (choice.matches == 0) {
            throw new RunFailedException(
                    "No line of " + name() + " matches " + finder.noun() + " for '" + output + "'.");
        }
        Finder.Found chosen = choice.chosen;
        if (chosen == null || match.total() > 0 && choice.matches != match.total()) {
            throw new RunFailedException(
                    "The rule for '" + output + "' should match " + Math.max(match.total(), match.position())
                            + " lines of " + name() + ", and matches " + choice.matches + ".");
        }
        return new Reading(value(chosen), source(chosen));
    }

    private double value(Finder.Found found) throws RunFailedException {
        String text = found.number().get().strip();
        // Where commas are decimal, a point may group thousands.
        Optional<Double> value = comma && text.contains(".")
                ? Optional.empty()
                : FortranNumbers.parse(comma ? text.replace(',', '.') : text);
        if (value.isPresent()) {
            return value.get();
        }
        String what = text.isEmpty()
                ? "missing"
                : RunFailedException.quote(text) + ", which is not a finite number"
                        + (comma ? " with a decimal comma," : ",");
        throw new RunFailedException("The value of '" + output + "' is " + what + " in " + source(found) + "."
                + (!comma && FortranNumbers.parse(text.replace(',', '.')).isPresent()
                        ? " If the comma is a decimal one, add 'decimal: comma' to the rule."
                        : ""));
    }

    private String source(Finder.Found found) {
        return name() + ", line " + found.line() + ": " + RunFailedException.quote(found.text());
    }

    private String name() {
        return file.toString().equals(Invocation.STANDARD_OUTPUT) ? "standard output (" + file + ")" : file.toString();
    }

    /** Keeps the selected match among those found so far. */
    private final class Choice implements Finder.Taker {
        private Finder.@Nullable Found chosen;
        private long matches;
        private double extreme = Double.NEGATIVE_INFINITY;

        @Override
        public boolean take(Finder.Found found) throws RunFailedException {
            matches++;
            if (match.kind() == Match.Kind.LAST || matches == match.position()) {
                chosen = found;
            } else if (match.kind() != Match.Kind.NTH) {
                double signed = (match.kind() == Match.Kind.LEAST ? -1 : 1) * value(found);
                chosen = signed > extreme ? found : chosen;
                extreme = Math.max(extreme, signed);
            }
            return matches != match.position() || match.total() > 0;
        }
    }
}
