package org.sonde.gp.internal.candidate;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.input.LogScale;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * A {@link LogScale}, for an input that spans decades, and for the power laws of engineering. The decision is each
 * input's typical value, and then each input's least value.
 */
final class ScaleCandidate extends NamedCandidate {
    /** An input spans decades if its greatest value among the runs is this many times its least. */
    private static final double WIDE = 100;

    ScaleCandidate() {
        super("scale", Stage.TRANSFORM, 2);
    }

    /**
     * It tries the inputs that span decades, those with which the output's size falls, and all. Loads add, and
     * stiffnesses divide: a sum is far from linear in the logarithms of its terms.
     */
    @Override
    public void tryOn(Selection selection) {
        Trial start = selection.best();
        double[][] inputs = Rows.matrix(Rows.columns(selection.observed().points()), Ranks::sorted);
        double[] slopes = start.model()
                .ofInputs()
                .derivatives(Rows.of(inputs.length, j -> Moments.mean(inputs[j])))
                .ofMean();
        Stream.<IntPredicate>of(
                        j -> inputs[j][inputs[j].length - 1] > WIDE * inputs[j][0],
                        j -> inputs.length > Estimator.FEW_INPUTS
                                && selection.observed().value(0) * slopes[j] < 0,
                        j -> true)
                .map(chosen -> logarithms(inputs, chosen))
                .filter(decision -> decision.stream().anyMatch(number -> number > 0))
                .forEach(decision -> selection.offer(selection.fit(start, this, decision)));
    }

    /** Of each chosen input that is positive. The inputs' values are sorted. */
    private static List<Double> logarithms(double[][] inputs, IntPredicate chosen) {
        double[] decision = new double[2 * inputs.length];
        for (int j = 0; j < inputs.length; j++) {
            if (chosen.test(j) && inputs[j][0] > 0) {
                decision[j] = inputs[j][inputs[j].length / 2];
                decision[inputs.length + j] = RESOLUTION * inputs[j][0];
            }
        }
        return Rows.boxed(decision);
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        int count = decision.size() / 2;
        return specification.with(new LogScale(decision.subList(0, count), decision.subList(count, 2 * count)));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "These inputs are on a logarithmic scale, and their length scales hold at their typical values: "
                + named(inputs, j -> decision.get(j) > 0) + ".";
    }

    @Override
    public Optional<String> warning(List<Double> decision, FittedModel chosen, String output, List<String> inputs) {
        String names = named(inputs, j -> {
            // An input that merely reaches to 0 has a few tiny values too, so the least quarter is left out.
            double[] sorted = Ranks.sorted(chosen.observed().points().column(j));
            return decision.get(j) > 0 && sorted[sorted.length - 1] > WIDE * Ranks.quantile(sorted, 0.25);
        });
        return Optional.of("The model of '" + output + "' uses the logarithm of each input that spans many decades: "
                        + names + ".")
                .filter(any -> !names.isEmpty());
    }
}
