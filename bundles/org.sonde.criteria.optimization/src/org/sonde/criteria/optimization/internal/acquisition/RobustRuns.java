package org.sonde.criteria.optimization.internal.acquisition;

import java.util.Arrays;
import java.util.List;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.response.RobustResponse;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/**
 * Chooses the run for a robust design: the run that most reduces the variance of its statistic (Janusevskis and Le Riche, 2013).
 */
public record RobustRuns(ResponseSurface surface, double[] design) implements Scorer {
    private static final int DESIGNS = 6;
    private static final int SCENARIOS = 128;

    /**
     * A design is skipped if no run removes this share of its variance. That happens when its scatter leaves the inputs' ranges.
     */
    private static final double LEAST_SHARE = 0.05;

    public static Shortlist shortlist(ResponseSurface surface, Robustness robustness, Shortlist designs) {
        List<Shortlist> lists =
                surface
                        .domain()
                        .apart(designs.best(designs.candidates().size()).rows().stream(), 0.01, DESIGNS)
                        .stream()
                        .map(design -> new Shortlist(
                                surface.points(robustness.about(design).slice(0, SCENARIOS).rows().stream()
                                        .map(surface.domain()::withinRanges)
                                        .toList()),
                                new RobustRuns(surface, design)))
                        .toList();
        return lists.stream()
                .filter(list -> list.scorer().score(list.best(1))[0] >= LEAST_SHARE)
                .findFirst()
                .orElse(lists.get(0));
    }

    @Override
    public boolean lowerIsBetter() {
        return false;
    }

    /** Each constraint is weighted by how uncertain it is that the design meets it. */
    @Override
    public double[] score(Points runs) {
        double[] scores = new double[runs.size()];
        for (int k = 0; k < surface.responses().size(); k++) {
            RobustResponse response = (RobustResponse) surface.responses().get(k);
            Marginals there = response.at(Points.of(design));
            double weight =
                    k < surface.objectiveCount() ? 1 : 2 * Normal.cdf(-Math.abs(there.means()[0]) / there.sds()[0] / 2);
            Rows.addScaled(scores, weight, response.shares(response.summary(design), runs));
        }
        return scores;
    }

    @Override
    public double scoreTogether(Points batch) {
        return Arrays.stream(score(batch)).max().orElse(0);
    }
}
