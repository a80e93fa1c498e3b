package org.sonde.criteria.inference.internal.posterior;

import java.util.Arrays;
import java.util.List;
import org.sonde.design.Input;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.RandomSearch;

/** The inputs at which the posterior is densest. If the priors are ranges, that is the least-squares fit. */
record BestFit(InputPosterior posterior) {
    private static final int STARTS = 4;
    private static final RandomSearch SEARCH = new RandomSearch(120, 12, 0.2, 1.3, 0.75);

    double[] scores() {
        Points particles = posterior.scores();
        Points all = Points.concat(
                List.of(particles, Points.of(posterior.leastSquares().scores())));
        double[][] starts = all.select(Arrays.copyOf(Ranks.rising(costs(all)), STARTS))
                .rows()
                .toArray(double[][]::new);
        RandomStream random = posterior.seed().derive("best").stream();
        // Differences between particles have the posterior's shape.
        RandomSearch.Minima found =
                SEARCH.minimise(starts, points -> costs(Points.of(points)), round -> (point, step) -> {
                    double[] moved = point.clone();
                    Rows.addScaled(moved, step, particles.row(random.below(particles.size())));
                    Rows.addScaled(moved, -step, particles.row(random.below(particles.size())));
                    return moved;
                });
        return found.points()[Ranks.least(found.values())];
    }

    /** Minus the logarithm of the density. */
    private double[] costs(Points scores) {
        double[] costs = posterior.misfit().at(scores).expected();
        Rows.scale(costs, -1);
        Points points = posterior.misfit().inputs(scores);
        int[] varying = posterior.misfit().varying();
        for (int k = 0; k < varying.length; k++) {
            Input input = posterior.space().inputs().get(varying[k]);
            for (int i = 0; i < costs.length && input.law().isPresent(); i++) {
                double value = points.get(i, varying[k]);
                Law law = priorAt(input, points, i);
                double own = law.normalScore(value);
                // The copula's density, and the input's own.
                double cost =
                        (posterior.space().isCorrelated() ? 0.5 * (scores.get(i, k) * scores.get(i, k) - own * own) : 0)
                                - Math.log(law.density(value));
                costs[i] += Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
            }
        }
        return costs;
    }

    /** An input's law, given the earlier inputs of a point. */
    private Law priorAt(Input input, Points points, int point) {
        try {
            return input.given()
                    .map(given -> given.law()
                            .apply(Rows.of(
                                    given.parents(),
                                    name -> points.get(
                                            point, posterior.space().names().indexOf(name)))))
                    .orElseGet(input::lawOrUniform);
        } catch (IllegalArgumentException farOut) {
            return input.lawOrUniform();
        }
    }
}
