package org.sonde.gp.internal.candidate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sonde.gp.internal.covariance.AdditiveKernel;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/** An {@link AdditiveKernel}, for inputs that do not interact with the others. The decision is their indices. */
final class AdditiveCandidate extends NamedCandidate {
    private static final int MOST_TERMS = 8;

    /** With fewer runs, a sum of terms often fits by chance. */
    private static final int RUNS_PER_INPUT = 10;

    private static final int PAIRS = 128;

    /** The price is for each term. It is high because a term excludes every interaction with its input. */
    AdditiveCandidate() {
        super("additive", Stage.PROCESS, 5);
    }

    /** It is tried only if all the output's values matter. */
    @Override
    public int fewestRuns(int dimension, Focus focus) {
        return focus.isBounded() ? Integer.MAX_VALUE : RUNS_PER_INPUT * dimension;
    }

    /** Gives one input after another a term of its own, while the score rises. */
    @Override
    public void tryOn(Selection selection) {
        if (selection.best().specification().layout().isSmooth()) {
            List<Double> order = byIndependence(selection.best().model().process());
            int count = 1;
            while (count < Math.min(order.size(), MOST_TERMS) && offer(selection, order.subList(0, count))) {
                count++;
            }
        }
    }

    /** The inputs, ordered by how much their effect on the mean depends on the other inputs, relative to its size. */
    private static List<Double> byIndependence(LatentProcess model) {
        Points runs = model.runs().points();
        RandomStream random = new Seed(runs.size()).stream();
        Supplier<Points> drawn = () -> runs.select(
                IntStream.generate(() -> random.below(runs.size())).limit(PAIRS).toArray());
        Points first = drawn.get();
        Points second = drawn.get();
        double[] dependence = Rows.of(runs.dimension(), input -> {
            double[] here = effect(model, first, second, input);
            double[] there = effect(model, second, first, input);
            // If the input has no interactions, a change at one point cancels the opposite change at another.
            return Rows.dot(here, there) / (Rows.dot(here, here) + Rows.dot(there, there));
        });
        return Arrays.stream(Ranks.rising(dependence)).asDoubleStream().boxed().toList();
    }

    private static double[] effect(LatentProcess model, Points points, Points donors, int input) {
        double[][] columns = Rows.columns(points);
        columns[input] = donors.column(input);
        double[] change = model.means(Points.ofColumns(columns));
        Rows.addScaled(change, -1, model.means(points));
        return change;
    }

    @Override
    public double price(List<Double> decision, FittedModel model) {
        return super.price(decision, model) * decision.size();
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        GaussianProcess prior = specification.prior();
        return specification.with(
                prior.with(new AdditiveKernel(prior.kernel(), Lists.map(decision, Double::intValue))));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "These inputs do not interact with any other, so each has an additive term of its own: "
                + named(inputs, j -> decision.contains((double) j)) + ".";
    }
}
