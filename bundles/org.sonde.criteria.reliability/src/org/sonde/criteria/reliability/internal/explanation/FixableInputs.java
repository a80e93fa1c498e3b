package org.sonde.criteria.reliability.internal.explanation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.event.EventModel;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.search.Bisection;

/** Finds the inputs that could be held at their medians, all at once, with little change in an event's probability. */
final class FixableInputs {
    /** With fewer inputs, fixing one saves little. */
    static final int FEWEST_INPUTS = 6;

    private static final int POINTS_TO_RANK = 128;
    private static final int POINTS_TO_CHECK = 8192;

    private final EventModel model;
    private final Integral integral;
    private final double[] medians;
    private final boolean dependent;

    FixableInputs(InputSpace space, EventModel model, Integral integral) {
        this.model = model;
        this.integral = integral;
        medians = space.nominal();
        dependent = space.isCorrelated()
                || space.inputs().stream().anyMatch(input -> input.given().isPresent());
    }

    /**
     * The inputs are ranked by how far fixing each moves the prediction where the event holds. The result is the
     * longest start of that list that changes the predicted probability by less than a share.
     */
    List<Integer> find(IntPredicate varies, double share, Seed seed) {
        Points failing = integral.points()
                .points()
                .select(Resampling.systematic(integral.terms(), POINTS_TO_RANK, seed.stream()));
        double[] effects = new double[medians.length];
        for (int output : model.event().outputs()) {
            Posterior posterior = model.posterior(output);
            double[] means = posterior.means(failing);
            double[] own = Parallel.doubles(
                    medians.length, j -> Rows.squaredDistance(means, posterior.means(fixed(failing, List.of(j)))));
            Rows.addScaled(effects, 1 / Math.max(Double.MIN_NORMAL, Rows.sum(own)), own);
        }
        List<Integer> ranked =
                Arrays.stream(Ranks.rising(effects)).filter(varies).boxed().toList();
        int count = Math.min(POINTS_TO_CHECK, integral.points().size());
        int[] some = IntStream.range(0, count)
                .map(i -> integral.samplingError() > 0
                        ? i
                        : (int) ((long) i * integral.points().size() / count))
                .toArray();
        Points points = integral.points().points().select(some);
        double[] weights = Rows.at(some, integral.points()::weight);
        double[] usual = holds(points);
        int fewest = Bisection.last(ranked.size(), first -> {
            double[] changes = holds(fixed(points, ranked.subList(0, first)));
            Rows.addScaled(changes, -1, usual);
            // Fixing a correlated input may move the failures to where the integral has few points. So each change
            // counts.
            return Math.abs(Rows.dot(weights, dependent ? Rows.map(changes, Math::abs) : changes))
                    < share * Rows.dot(weights, usual);
        });
        return ranked.subList(0, fewest).stream().sorted().toList();
    }

    private double[] holds(Points points) {
        double[][] means = model.byOutput(output -> model.posterior(output).means(points));
        return Rows.of(
                points.size(), i -> model.event().holds(output -> means[output][i]) != integral.opposite() ? 1 : 0);
    }

    private Points fixed(Points points, List<Integer> inputs) {
        double[][] columns = Rows.matrix(medians.length, points::column);
        inputs.forEach(j -> Arrays.fill(columns[j], medians[j]));
        return Points.ofColumns(columns);
    }
}
