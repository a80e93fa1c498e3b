package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/**
 * A {@link Rounding}, for a solver that prints few digits. Each run is then an interval, and the process models the
 * unrounded value. The decision is the number of decimals and the number of significant digits.
 */
final class DigitsCandidate implements Candidate {
    static final String NAME = "digits";

    /** A step below this share of the differences among the runs changes no answer. */
    private static final double NEGLIGIBLE = 3e-4;

    /** The user is told of a step above this share of the output's spread. */
    private static final double COARSE = 1e-3;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Stage stage() {
        return Stage.READING;
    }

    @Override
    public void tryOn(Selection selection) {
        Observations runs = selection.observations();
        double[] values = Arrays.stream(runs.values()).distinct().sorted().toArray();
        Rounding rounding = Rounding.of(values);
        // From inputs with few digits, such as whole numbers, an output with few digits may be exact.
        boolean rounded = values.length > 2
                && IntStream.range(0, selection.dimension())
                        .anyMatch(j -> Rounding.of(runs.points().column(j)).significant() > rounding.significant());
        double median = Ranks.quantile(values, 0.5);
        double[] differences = Arrays.stream(values)
                .map(value -> Math.abs(value - median))
                .sorted()
                .toArray();
        if (rounded && rounding.step(median) > NEGLIGIBLE * Ranks.quantile(differences, 0.75)) {
            selection.take(
                    selection.bestWith(NAME, List.of((double) rounding.decimals(), (double) rounding.significant())));
        }
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(
                new Rounding(decision.get(0).intValue(), decision.get(1).intValue()));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return "The output is printed in steps of " + Decimals.rounded(typicalStep(chosen), 1)
                + ", so each run is known to half a step. The model is of the unrounded value.";
    }

    @Override
    public Optional<String> warning(List<Double> decision, OutputModel chosen, String output, List<String> inputs) {
        return typicalStep(chosen) < COARSE * chosen.observations().spread()
                ? Optional.empty()
                : Optional.of("The output '" + output + "' has few digits: it is printed in steps of "
                        + Decimals.rounded(typicalStep(chosen), 1)
                        + ". The answer is about the unrounded value. With more digits, it would need fewer runs.");
    }

    private static double typicalStep(OutputModel chosen) {
        return chosen.stepAt(Ranks.quantile(
                Arrays.stream(chosen.observations().values())
                        .distinct()
                        .sorted()
                        .toArray(),
                0.5));
    }
}
