package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * An {@link AdditiveKernel}, for inputs that do not interact with the others. The decision is their indices. It is tried only
 * if all the output's values matter.
 */
final class AdditiveCandidate implements Candidate {
    static final String NAME = "additive";

    /** The least rise in log-likelihood for a new term. It is high because a term excludes every interaction with its input. */
    private static final double LEAST_GAIN = 5;

    private static final int MOST_TERMS = 8;
    /** With fewer runs, a sum of terms often fits by chance. */
    private static final int RUNS_PER_INPUT = 10;

    private static final int PAIRS = 128;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public int fewestRuns(int dimension, ValueRange values) {
        return values.isBounded() ? Integer.MAX_VALUE : RUNS_PER_INPUT * dimension;
    }

    /** Gives one input after another a term of its own, while the likelihood rises. */
    @Override
    public void tryOn(Selection selection) {
        if (!selection.best().form().layout().isSmooth()) {
            return;
        }
        List<Double> order = Arrays.stream(byIndependence(selection.best().posterior()))
                .asDoubleStream()
                .boxed()
                .toList();
        int count = 1;
        while (count < Math.min(order.size(), MOST_TERMS)
                && selection.keepIfBetter(selection.bestWith(NAME, order.subList(0, count)), LEAST_GAIN)) {
            count++;
        }
    }

    /** The inputs, ordered by how much their effect on the model's mean depends on the other inputs, relative to its size. */
    private static int[] byIndependence(Posterior model) {
        Points runs = model.observations().points();
        RandomStream random = new Seed(runs.size()).stream();
        Points first = runs.select(
                IntStream.generate(() -> random.below(runs.size())).limit(PAIRS).toArray());
        Points second = runs.select(
                IntStream.generate(() -> random.below(runs.size())).limit(PAIRS).toArray());
        double[] atFirst = model.means(first);
        double[] atSecond = model.means(second);
        return Ranks.rising(IntStream.range(0, runs.dimension())
                .mapToDouble(input -> {
                    double[] here = model.means(withInput(first, second, input));
                    double[] there = model.means(withInput(second, first, input));
                    Rows.addScaled(here, -1, atFirst);
                    Rows.addScaled(there, -1, atSecond);
                    // If the input has no interactions, a change at one point cancels the opposite change at another.
                    return Rows.dot(here, there) / (Rows.dot(here, here) + Rows.dot(there, there));
                })
                .toArray());
    }

    private static Points withInput(Points points, Points donors, int input) {
        return Points.ofColumns(IntStream.range(0, points.dimension())
                .mapToObj(j -> (j == input ? donors : points).column(j))
                .toArray(double[][]::new));
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(new AdditiveKernel(
                form.kernel(), decision.stream().map(Double::intValue).toList()));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return "These inputs do not interact with any other, so each has an additive term of its own: "
                + decision.stream()
                        .sorted()
                        .map(index -> inputs.get(index.intValue()))
                        .collect(Collectors.joining(", "))
                + ".";
    }
}
