package org.sonde.criteria.optimization.internal.criterion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Response;
import org.sonde.criteria.optimization.internal.acquisition.MultipointImprovement;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/**
 * EI² (Vazquez and Bect, 2014): the expected improvement that remains after a run, averaged over the designs. Lower is
 * better.
 */
public final class IntegratedImprovement extends OptimumCriterion {
    private static final Option<Integer> PRUNE = Option.withDefault(
            "prune", ValueTypes.count(1, 5000), "300", "How many designs are used in the average, and as candidates.");
    private static final int BATCH_DRAWS = 1 << 13;

    public IntegratedImprovement() {
        super(
                false,
                false,
                "Runs the design that leaves the least expected improvement elsewhere. This also helps to locate the optimum.",
                PRUNE);
    }

    @Override
    protected Scorer scorer(OptimumBelief belief, Settings settings) {
        return over(belief, belief.possibleOptima().rule());
    }

    @Override
    protected Shortlist shortlist(OptimumBelief belief, Settings settings) {
        WeightedPoints rule = belief.possibleOptima().thinnedRule(settings.get(PRUNE));
        return belief.runsFor(
                Points.concat(List.of(belief.surface().points(belief.peaks()), rule.points())), over(belief, rule));
    }

    private static Scorer over(OptimumBelief belief, WeightedPoints rule) {
        double threshold = belief.threshold();
        return Scorers.of(
                true,
                candidates -> singly(belief.response(), rule, candidates, threshold),
                batch -> together(belief.response(), rule, batch, threshold));
    }

    private static double[] singly(Response response, WeightedPoints rule, Points candidates, double threshold) {
        Joint joint = response.jointly(Points.concat(List.of(rule.points(), candidates)));
        return Parallel.doubles(candidates.size(), candidate -> {
            int run = rule.size() + candidate;
            double[] covariances = joint.covariances().apply(run);
            double alone = MultipointImprovement.ofOne(joint, run, threshold);
            return rule.integrate(
                    i -> Math.max(0, MultipointImprovement.ofTwo(joint, run, i, covariances[i], threshold) - alone));
        });
    }

    /** Given the batch's values, what is left at each design is an ordinary expected improvement. */
    private static double together(Response response, WeightedPoints rule, Points batch, double threshold) {
        Joint joint = response.jointly(Points.concat(List.of(batch, rule.points())));
        double[][] root = joint.root(batch.size());
        double[] left = joint.variances().clone();
        Stream.of(root).forEach(row -> Rows.addSquares(left, -1, row));
        double[][] normals = MultipointImprovement.normals(BATCH_DRAWS, batch.size());
        return Moments.mean(Parallel.doubles(normals.length, draw -> {
            double[] means = joint.means().clone();
            Rows.addCombination(means, Arrays.copyOf(normals[draw], root.length), root);
            double best = Math.min(
                    threshold, Arrays.stream(means, 0, batch.size()).min().orElseThrow());
            Joint after = new Joint(means, left, joint.covariances(), joint.noise(), joint.negligible());
            return rule.integrate(i -> MultipointImprovement.ofOne(after, batch.size() + i, best));
        }));
    }
}
