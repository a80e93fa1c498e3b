package org.sonde.gp.internal.candidate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Rounding;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/**
 * A {@link Rounding}, for a solver that prints few digits. Each run is then an interval, and the process models the
 * unrounded value. The decision is the number of decimals and the number of significant digits.
 */
final class DigitsCandidate extends NamedCandidate {
    /** A step below this share of the differences among the runs changes no answer. */
    private static final double NEGLIGIBLE = 3e-4;

    /** The user is told of a step above this share of the output's spread. */
    private static final double COARSE = 1e-3;

    DigitsCandidate() {
        super("digits", Stage.OBSERVATIONS, 0);
    }

    @Override
    public void tryOn(Selection selection) {
        Dataset runs = selection.observed();
        double[] values = distinct(runs);
        Rounding rounding = Rounding.of(values);
        // From inputs with few digits, such as whole numbers, an output with few digits may be exact.
        boolean rounded = values.length > 2
                && Stream.of(Rows.columns(runs.points()))
                        .anyMatch(input -> Rounding.of(input).significant() > rounding.significant());
        double median = Ranks.quantile(values, 0.5);
        double[] differences = Ranks.sorted(Rows.map(values, value -> Math.abs(value - median)));
        if (rounded && rounding.step(median) > NEGLIGIBLE * Ranks.quantile(differences, 0.75)) {
            selection.take(selection.fit(
                    selection.best(), this, List.of((double) rounding.decimals(), (double) rounding.significant())));
        }
    }

    private static double[] distinct(Dataset runs) {
        return Arrays.stream(runs.values()).distinct().sorted().toArray();
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        return specification.with(
                new Rounding(decision.get(0).intValue(), decision.get(1).intValue()));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "The output is printed in steps of " + Decimals.rounded(typicalStep(chosen), 1)
                + ", so each run is known to half a step. The model is of the unrounded value.";
    }

    @Override
    public Optional<String> warning(List<Double> decision, FittedModel chosen, String output, List<String> inputs) {
        return Optional.of(typicalStep(chosen))
                .filter(step -> step >= COARSE * chosen.observed().spread())
                .map(step -> "The output '" + output + "' has few digits: it is printed in steps of "
                        + Decimals.rounded(step, 1)
                        + ". The answer is about the unrounded value. With more digits, it would need fewer runs.");
    }

    private static double typicalStep(FittedModel chosen) {
        return chosen.specification().rounding().orElseThrow().step(Ranks.quantile(distinct(chosen.observed()), 0.5));
    }
}
