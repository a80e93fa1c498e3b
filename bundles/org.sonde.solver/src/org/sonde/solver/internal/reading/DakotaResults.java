package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.options.FileErrors;
import org.sonde.solver.RunFailedException;

/**
 * Dakota's results file: a value for each output, each perhaps with a label after it, and then their gradients in
 * brackets; or the word fail.
 */
public final class DakotaResults {
    private static final Pattern NUMERIC = Pattern.compile("(?i)[-+]?(?:\\.?\\d.*|nan|inf(?:inity)?)|\\*+");
    private static final Pattern WORD = Pattern.compile("\\S++");

    private static final Pattern GRADIENT = Pattern.compile("\\G\\s*+\\[([^\\[\\]]*+)]");
    private static final Pattern FIRST_BRACKET = Pattern.compile("(?<!\\S)\\[");
    private static final int LONGEST_GRADIENTS = 1 << 24;

    private final Path name;
    private final List<String> outputs;
    private final List<Double> values = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    /** The file from its first bracket on. */
    private final StringBuilder brackets = new StringBuilder();

    private DakotaResults(Path name, List<String> outputs) {
        this.name = name;
        this.outputs = outputs;
    }

    /**
     * The values in the outputs' order, or by their labels if those are the outputs' names. {@code sources} is told the
     * line of each.
     */
    public static double[] read(Path folder, Path name, DakotaResponses responses, Consumer<String> sources)
            throws RunFailedException {
        List<String> outputs = responses.functions();
        DakotaResults results = new DakotaResults(name, outputs);
        try (Lines lines = new Lines(folder.resolve(name))) {
            results.scan(lines, responses.gradients());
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
        List<double[]> found = responses.gradients() ? results.gradients(responses.differentiated().length) : List.of();
        List<double[]> gradients = new ArrayList<>();
        boolean labelled = results.labels.containsAll(outputs);
        double[] values = new double[outputs.size()];
        for (int k = 0; k < values.length; k++) {
            int index = labelled ? results.labels.indexOf(outputs.get(k)) : k;
            values[k] = results.values.get(index);
            if (responses.gradients()) {
                gradients.add(found.get(index));
            }
            sources.accept("Read " + outputs.get(k) + " from " + results.places.get(index));
        }
        return responses.outputs(values, gradients);
    }

    /** One for each output, in the file's order. Hessians may follow them. */
    private List<double[]> gradients(int length) throws RunFailedException {
        List<double[]> all = new ArrayList<>();
        for (Matcher found = GRADIENT.matcher(brackets); all.size() < outputs.size() && found.find(); ) {
            String what = "Gradient " + (all.size() + 1) + " in " + name;
            List<String> words = WORD.matcher(found.group(1))
                    .results()
                    .map(MatchResult::group)
                    .toList();
            if (words.size() != length) {
                throw new RunFailedException(what + " has " + words.size() + " numbers, and the study has " + length
                        + " continuous inputs.");
            }
            double[] gradient = new double[length];
            for (int j = 0; j < length; j++) {
                String word = words.get(j);
                gradient[j] = PrintedNumbers.parse(word)
                        .orElseThrow(() -> new RunFailedException(
                                what + " has " + RunFailedException.quote(word) + ", which is not a finite number."));
            }
            all.add(gradient);
        }
        if (all.size() < outputs.size()) {
            throw new RunFailedException(name + " has " + all.size() + " gradients in brackets, and " + outputs.size()
                    + " were asked for. If the driver gives none, remove 'gradients' from the solver.");
        }
        return all;
    }

    /** A driver may write derivatives that it was not asked for. */
    private void scan(Lines lines, boolean withGradients) throws IOException, RunFailedException {
        for (String line = lines.next(); line != null && brackets.length() < LONGEST_GRADIENTS; line = lines.next()) {
            int bracket = brackets.isEmpty()
                    ? FIRST_BRACKET
                            .matcher(line)
                            .results()
                            .mapToInt(MatchResult::start)
                            .findFirst()
                            .orElse(line.length())
                    : 0;
            for (Matcher word = WORD.matcher(line).region(0, bracket);
                    word.find() && values.size() <= outputs.size(); ) {
                take(word.group(), name + ", line " + lines.number() + ": " + RunFailedException.quote(line));
            }
            if (values.size() > outputs.size() || bracket < line.length() && !withGradients) {
                return;
            }
            brackets.append(bracket < line.length() ? line.substring(bracket) + " " : "");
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
