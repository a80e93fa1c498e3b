package org.sonde.criteria.reliability.internal.sur;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.sonde.gp.JointPrediction;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.BivariateNormal;
import org.sonde.numerics.special.Normal;

/**
 * The expected variance of the event's volume: its variance now, less the variance of its estimate after the runs
 * (Chevalier et al., 2014). Lower is better.
 */
public final class VolumeVariance extends SurCriterion {
    /** The exact score is a sum over pairs of points, so the uncertain points are thinned to at most this many. */
    private static final int MOST_PAIRED = 2000;

    public VolumeVariance() {
        super("Lowers the variance of the estimate itself, and not a bound on it.");
    }

    @Override
    ToDoubleFunction<Lookahead> remaining(Integrand now, Task task) {
        double[] zScores = now.zScores();
        if (task.rankingOnly()) {
            DoubleUnaryOperator chance = new ZScoreTable(Normal::cdf);
            double mean = now.points().integrate(i -> chance.applyAsDouble(zScores[i]));
            return lookahead -> -lookahead.expect(now, chance, sum -> (sum - mean) * (sum - mean));
        }
        double[] importance = Rows.of(
                zScores.length,
                i -> Math.abs(zScores[i]) < CERTAIN
                        ? now.points().weight(i) * Math.sqrt(Normal.cdf(-Math.abs(zScores[i])))
                        : 0);
        Resampling.Kept paired =
                Resampling.keep(importance, MOST_PAIRED, task.excursion().seed().derive("pairs").stream());
        double[] inverseSds = now.inverseSds();
        JointPrediction there =
                now.boundary().posterior().predictJointly(now.points().points().select(paired.indices()));
        double[][] correlations = new double[paired.indices().length][];
        Arrays.setAll(correlations, a -> there.covarianceWith(there, a));
        int[] at = paired.indices();
        double variance = pairedCovariance(
                now, paired, (a, b) -> a == b ? 1 : correlations[a][b] * inverseSds[at[a]] * inverseSds[at[b]]);
        return lookahead -> variance
                - pairedCovariance(now, paired, (a, b) -> {
                    double sum = 0;
                    for (double[] run : lookahead.correlations()) {
                        sum += run[at[a]] * run[at[b]];
                    }
                    return sum;
                });
    }

    /** The correlation of two of the paired points. */
    private interface Correlation {
        double of(int first, int second);
    }

    /** Σ Σ w w′ (Φ₂(t, t′; ρ) − Φ(t) Φ(t′)). */
    private static double pairedCovariance(Integrand now, Resampling.Kept paired, Correlation correlation) {
        double[] zScores = Rows.at(paired.indices(), i -> now.zScores()[i]);
        double[] chances = Rows.map(zScores, Normal::cdf);
        double[] weights = paired.reweigh(now.points());
        double sum = 0;
        for (int a = 0; a < zScores.length; a++) {
            for (int b = 0; b <= a; b++) {
                // For a point paired with itself, the probability of being kept counts once and not twice.
                double pairs = a == b ? paired.chances()[a] : 2;
                sum += pairs
                        * weights[a]
                        * weights[b]
                        * (BivariateNormal.cdf(zScores[a], zScores[b], correlation.of(a, b)) - chances[a] * chances[b]);
            }
        }
        return sum;
    }
}
