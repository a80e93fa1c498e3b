package org.sonde.criteria.calibration.internal;

import java.util.Optional;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;

/**
 * The variance of Δ for each contending θ and each place of a scenario's minimum. A term is weighted by the
 * probabilities of that θ and that place, and by the density of Δ at 0, as in the targeted error of Picheny et al.
 * (2010).
 */
public final class TargetedDelta extends VarianceCriterion {
    private static final int DRAWN = 1500;
    private static final int KEPT = 400;

    public TargetedDelta() {
        super("Lowers the variance of the regret where it is uncertain, for all the parameters that may be best.");
    }

    @Override
    Contrasts contrasts(CalibrationBelief belief) {
        RegretPaths paths = belief.paths;
        int size = RegretPaths.SCENARIOS;
        int all = paths.points.size();
        double[] wins = paths.winShares();
        // The θ that is reported sets one end of the interval, so it gets weight even if it is best on no path.
        wins[0] += 0.5;
        double[] chances = Rows.of(wins.length * all, pair -> wins[pair / all] * paths.minimumShares[pair % all]);
        RandomStream random = belief.scope().seed().derive("terms").stream();
        Resampling.Kept drawn = Resampling.keep(chances, DRAWN, random);
        int[] minima = Ranks.map(drawn.indices(), pair -> pair % all);
        int[] costs = Ranks.map(drawn.indices(), pair -> pair / all * size + pair % all % size);
        double[] weights = new double[costs.length];
        double[] terms = new double[costs.length];
        for (int k = 0; k < costs.length; k++) {
            ScenarioCosts section = new ScenarioCosts(
                    belief.plugIn.model, paths.points.select(costs[k], minima[k]), belief.plugIn.floor);
            double deviation = section.deviation(0, belief.alpha);
            // Student's heavy tails do not underflow, so the terms can still be ranked when every scenario seems
            // certain.
            double density = 1 / (1 + Math.pow(section.zScore(0, belief.alpha) / belief.inflation(), 2));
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
