package org.sonde.criteria.optimization.internal.acquisition;

import java.util.Arrays;
import java.util.List;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.response.UncertainResponse;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/**
 * Chooses the run for a robust design: the run that most reduces the variance of its responses (Janusevskis and Le
 * Riche, 2013).
 *
 * @param weights of the responses; they sum to 1
 */
public record RobustRuns(ResponseSurface surface, double[] design, double[] weights) implements Scorer {
    private static final int DESIGNS = 6;

    /**
     * A design is skipped if no run removes this share of its variance. That happens when its scatter leaves the
     * inputs' ranges.
     */
    private static final double LEAST_SHARE = 0.05;

    /** Added to each slope, as a share of the spread. Named choices and inner optima have no slope. */
    private static final double LEAST_SLOPE = 0.01;

    /** The objectives matter only once a design is known to meet the limits: {@code anyFeasible}. */
    public static Shortlist shortlist(ResponseSurface surface, Shortlist designs, boolean anyFeasible) {
        Domain domain = surface.domain();
        List<Shortlist> lists = Lists.map(
                domain.apart(designs.best(designs.candidates().size()).rows().stream(), Domain.NEAR, DESIGNS),
                design -> new Shortlist(
                        surface.points(surface.responses().stream()
                                .skip(surface.objectiveCount() - 1)
                                .flatMap(response -> ((UncertainResponse) response).tellingRuns(design).rows().stream())
                                .map(domain::withinRanges)
                                .toList()),
                        new RobustRuns(surface, design, weights(surface, design, anyFeasible))));
        return lists.stream()
                .filter(list -> list.scorer().score(list.best(1))[0] >= LEAST_SHARE)
                .findFirst()
                .orElse(lists.get(0));
    }

    @Override
    public boolean lowerIsBetter() {
        return false;
    }

    /**
     * Each response counts by its standard deviation divided by its slope: the distance by which its error could move
     * the design. A constraint also counts by how uncertain it is that the design meets it.
     */
    private static double[] weights(ResponseSurface surface, double[] design, boolean anyFeasible) {
        Domain domain = surface.domain();
        double[] scales = surface.scales();
        List<Marginals> there = surface.at(Points.of(design));
        double[] logarithms = Rows.of(there.size(), k -> {
            double sd = there.get(k).sds()[0];
            double[] slopes = domain.byShares(surface.responses().get(k).bound(design, 0), domain.free());

            double steepness = Rows.length(slopes) + LEAST_SLOPE * scales[k];
            double doubt = k >= surface.objectiveCount()
                    ? Math.log(2)
                            + Normal.logCdf(-Math.min(30, Math.abs(there.get(k).means()[0]) / sd / 2))
                    : anyFeasible ? 0 : Double.NEGATIVE_INFINITY;
            return doubt + Math.log(sd / steepness);
        });
        double[] weights = Resampling.weights(logarithms, 1);
        Rows.scale(weights, 1 / Rows.sum(weights));
        return weights;
    }

    @Override
    public double[] score(Points runs) {
        double[] scores = new double[runs.size()];
        for (int k = 0; k < weights.length; k++) {
            Rows.addScaled(
                    scores, weights[k], ((UncertainResponse) surface.responses().get(k)).shares(design, runs));
        }
        return scores;
    }

    @Override
    public double scoreTogether(Points batch) {
        return Arrays.stream(score(batch)).max().orElse(0);
    }
}
