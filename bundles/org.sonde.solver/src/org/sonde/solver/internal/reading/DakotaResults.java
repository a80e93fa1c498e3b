package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.FileErrors;
import org.sonde.solver.RunFailedException;

/** Dakota's results file: a value for each output, each perhaps with a label after it; or the word fail. */
public final class DakotaResults {
    private static final Pattern NUMERIC = Pattern.compile("(?i)[-+]?(?:\\.?\\d.*|nan|inf(?:inity)?)|\\*+");
    private static final Pattern WORD = Pattern.compile("\\S++");

    private final Path name;
    private final List<String> outputs;
    private final List<Double> values = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();

    private DakotaResults(Path name, List<String> outputs) {
        this.name = name;
        this.outputs = outputs;
    }

    /**
     * The values in the outputs' order, or by their labels if those are the outputs' names. {@code sources} is told the
     * line of each.
     */
    public static double[] read(Path folder, Path name, List<String> outputs, Consumer<String> sources)
            throws RunFailedException {
        DakotaResults results = new DakotaResults(name, outputs);
        try (Lines lines = new Lines(folder.resolve(name))) {
            results.scan(lines);
        } catch (NoSuchFileException absent) {
            throw new RunFailedException("The driver did not write " + name + ".");
        } catch (IOException error) {
            throw new RunFailedException("Cannot read " + name + ": " + FileErrors.reason(error) + ".");
        }
        if (results.values.isEmpty()) {
            throw new RunFailedException("The driver wrote no value to " + name + ".");
        }
        if (results.values.size() != outputs.size()) {
            throw new RunFailedException(name + " has "
                    + (results.values.size() > outputs.size() ? "more than " + outputs.size() : results.values.size())
                    + " values, and the study's outputs are " + String.join(", ", outputs) + ".");
        }
        boolean labelled = results.labels.containsAll(outputs);
        double[] values = new double[outputs.size()];
        for (int k = 0; k < values.length; k++) {
            int index = labelled ? results.labels.indexOf(outputs.get(k)) : k;
            values[k] = results.values.get(index);
            sources.accept("Read " + outputs.get(k) + " from " + results.places.get(index));
        }
        return values;
    }

    private void scan(Lines lines) throws IOException, RunFailedException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            for (Matcher word = WORD.matcher(line); word.find(); ) {
                // Derivatives follow in brackets, from a driver that always writes them.
                if (word.group().startsWith("[") || values.size() > outputs.size()) {
                    return;
                }
                take(word.group(), name + ", line " + lines.number() + ": " + RunFailedException.quote(line));
            }
        }
    }

    private void take(String word, String source) throws RunFailedException {
        if (values.isEmpty() && word.regionMatches(true, 0, "fail", 0, 4)) {
            throw new RunFailedException("The driver reported a failure, in " + source + ".");
        }
        if (labels.size() < values.size()
                && (outputs.contains(word) || !NUMERIC.matcher(word).matches())) {
            labels.add(word);
            return;
        }
        if (labels.size() < values.size()) {
            labels.add("");
        }
        places.add(source);
        values.add(PrintedNumbers.parse(word)
                .orElseThrow(() -> new RunFailedException(
                        RunFailedException.quote(word) + " is not a finite number, in " + source + ".")));
    }
}
