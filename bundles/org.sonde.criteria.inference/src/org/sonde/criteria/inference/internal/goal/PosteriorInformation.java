package org.sonde.criteria.inference.internal.goal;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.model.Emulator;
import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.design.posterior.Experiments;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.options.Settings;

/**
 * The mean of ½ log(1 + v) − ½ log(1 + v′) over the inputs that are still possible, where v is the model's variance in
 * units of the measurements' errors. That is the information which the run gives about the measured values there. Once
 * v is small, it is the integrated mean square error under the posterior. Higher is better.
 */
public final class PosteriorInformation extends BuiltInCriterion<InferenceBelief> {
    private static final int PRUNED_POINTS = 400;

    public PosteriorInformation() {
        super(
                InferenceBelief.class,
                "Runs the point that tells most about the solver's results where the parameters may lie.");
    }

    @Override
    protected Scorer scorer(InferenceBelief belief, Settings settings) {
        return over(belief, Integer.MAX_VALUE).scorer();
    }

    @Override
    protected Shortlist shortlist(InferenceBelief belief, Settings settings) {
        return over(belief, PRUNED_POINTS);
    }

    /** At most {@code count} possible inputs serve for the mean and as candidates, the least known first. */
    private static Shortlist over(InferenceBelief belief, int count) {
        Emulator emulator = belief.posterior().emulator();
        Experiments tests = belief.posterior().tests();
        Points possible = belief.posterior().possibleInputs();
        // The points take turns among the tests. Each has its own test's part of the model's error.
        WeightedPoints all = WeightedPoints.equal(Points.of(
                possible.dimension(), Lists.of(possible.size(), i -> tests.at(possible.row(i), i % tests.size()))));
        double[] together = emulator.predict(possible).variances();
        Prediction alone = emulator.model().shape().predict(all.points());
        double[] errors = belief.posterior().modelErrors();
        Rows.multiply(
                errors,
                Rows.of(
                        errors.length,
                        i -> together[i] > 0 ? emulator.share(i % tests.size()) * alone.variance(i) / together[i] : 0));
        Resampling.Kept kept = Resampling.keep(
                Rows.map(errors, Math::log1p), Math.min(count, all.size()), belief.seed().derive("pruning").stream());
        Points points = all.points().select(kept.indices());
        double[] weights = kept.reweigh(all);
        Prediction known = emulator.model().shape().predict(points);
        Posterior shape = belief.shape();
        JointPrediction now = shape.predictJointly(points);
        double[] factors =
                Rows.of(points.size(), i -> known.variance(i) > 0 ? errors[kept.indices()[i]] / known.variance(i) : 0);
        ToDoubleFunction<double[][]> information = updates -> {
            double[] removed = new double[weights.length];
            Stream.of(updates).forEach(row -> Rows.addSquares(removed, 1, row));
            return Rows.sum(
                    weights.length,
                    i -> -0.5
                            * weights[i]
                            * Math.log1p(-factors[i]
                                    * Math.min(removed[i], now.variance(i))
                                    / (1 + factors[i] * now.variance(i))));
        };
        return new Shortlist(
                points,
                new SimpleScorer(
                        false,
                        candidates -> {
                            JointPrediction runs = shape.predictJointly(candidates);
                            return Parallel.doubles(
                                    candidates.size(), k -> information.applyAsDouble(now.updatesFrom(runs, k)));
                        },
                        batch -> information.applyAsDouble(now.updatesFrom(
                                shape.predictJointly(batch),
                                IntStream.range(0, batch.size()).toArray()))));
    }
}
