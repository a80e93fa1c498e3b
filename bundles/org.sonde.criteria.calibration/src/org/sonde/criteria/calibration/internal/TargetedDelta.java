package org.sonde.criteria.calibration.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Resampling;

/**
 * The variance of Δ for each contending θ and each place of a scenario's minimum. A term counts by the chances of those two, and
 * by the density of Δ at 0, as in the targeted error of Picheny et al. (2010).
 */
public final class TargetedDelta extends VarianceCriterion {
    private static final int DRAWN = 1500;
    private static final int KEPT = 400;

    /** The density is that of a Δ with so many times its deviation, since a model is often too sure. */
    private static final double WIDENING = 2;

    @Override
    public String summary() {
        return "Lowers the variance of the regret where it is in doubt, for all the parameters that may be best.";
    }

    @Override
    Contrasts contrasts(CalibrationBelief belief) {
        RegretPaths paths = belief.paths;
        int size = RegretPaths.SCENARIOS;
        int all = paths.points.size();
        double[] wins = paths.winShares();
        // The θ that is given bounds the interval, whether or not it wins.
        wins[0] += 0.5;
        double[] chances = IntStream.range(0, wins.length * all)
                .mapToDouble(pair -> wins[pair / all] * paths.minimumShares[pair % all])
                .toArray();
        RandomStream random = belief.scope().seed().derive("terms").stream();
        Resampling.Kept drawn = Resampling.keep(chances, DRAWN, random);
        int[] minima = Arrays.stream(drawn.indices()).map(pair -> pair % all).toArray();
        int[] costs = Arrays.stream(drawn.indices())
                .map(pair -> pair / all * size + pair % all % size)
                .toArray();
        double[] weights = new double[costs.length];
        double[] terms = new double[costs.length];
        for (int k = 0; k < costs.length; k++) {
            ScenarioCosts section = new ScenarioCosts(
                    belief.plugIn.model, paths.points.select(costs[k], minima[k]), belief.plugIn.floor);
            double deviation = section.deviation(0, belief.alpha);
            // Student's tails keep the terms in order when every scenario seems settled.
            double density = 1 / (1 + Math.pow(section.zScore(0, belief.alpha) / WIDENING, 2));
            weights[k] = chances[drawn.indices()[k]] / drawn.chances()[k] * density * density / deviation;
            terms[k] = weights[k] * deviation * deviation;
        }
        Resampling.Kept kept = Resampling.keep(terms, KEPT, random);
        return new Contrasts(
                belief.plugIn.model,
                new WeightedPoints(
                        paths.points.select(costs).select(kept.indices()),
                        kept.reweigh(new WeightedPoints(paths.points.select(costs), weights))),
                Optional.of(paths.points.select(minima).select(kept.indices())),
                belief.alpha);
    }
}
