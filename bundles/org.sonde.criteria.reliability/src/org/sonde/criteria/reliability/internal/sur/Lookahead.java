package org.sonde.criteria.reliability.internal.sur;

import java.util.function.DoubleUnaryOperator;
import org.sonde.gp.JointPrediction;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.numerics.special.Quadrature;

/**
 * The integration points as they would be after some runs, before the results are known. A point of z-score t whose
 * variance loses the share r² has the new z-score (t + Σ zₖ cₖ) / √(1 − r²), with Σ cₖ² = r² and standard normal zₖ.
 *
 * @param correlations the cₖ, one row per run
 * @param explained r², from 0 to 1
 */
record Lookahead(double[][] correlations, double[] explained) {
    /** The rule of Bect et al. (2012), §3.3. */
    private static final WeightedPoints ONE_RUN = Quadrature.hermite(12, 1);

    /** {@code updates} are the rows of {@link JointPrediction#updatesFrom}. They are overwritten. */
    static Lookahead of(double[] inverseSds, double[][] updates) {
        double[] explained = new double[inverseSds.length];
        for (double[] row : updates) {
            for (int i = 0; i < row.length; i++) {
                row[i] *= inverseSds[i];
            }
            Rows.addSquares(explained, 1, row);
        }
        for (int i = 0; i < explained.length; i++) {
            explained[i] = Math.min(1, explained[i]);
        }
        return new Lookahead(updates, explained);
    }

    /**
     * Of one run with its derivatives. Its results move the points in many directions. For the {@link #expect
     * expectation}, only the one is kept in which they move the probability most.
     */
    static Lookahead ofOneRun(Integrand now, double[] inverseSds, double[][] updates) {
        Lookahead all = of(inverseSds, updates);
        if (updates.length == 1) {
            return all;
        }
        double[] densities = Rows.of(inverseSds.length, i -> now.points().weight(i) * Normal.density(now.zScores()[i]));
        double[] direction = Rows.of(updates.length, k -> Rows.dot(updates[k], densities));
        Rows.scale(direction, 1 / (Rows.length(direction) + Double.MIN_NORMAL));
        double[] row = new double[inverseSds.length];
        Rows.addCombination(row, direction, updates);
        return new Lookahead(new double[][] {row}, all.explained);
    }

    /** The expectation, over the runs' results, of a function of Σ w f(t′). */
    double expect(Integrand now, DoubleUnaryOperator ofZScore, DoubleUnaryOperator ofSum) {
        double[] sharpening = new double[explained.length];
        for (double[] row : correlations) {
            Rows.addSquares(sharpening, 1, row);
        }
        for (int i = 0; i < sharpening.length; i++) {
            sharpening[i] = 1 / Math.sqrt(1 - Math.min(1, sharpening[i]) + Double.MIN_NORMAL);
        }
        WeightedPoints outcomes = outcomes(correlations.length);
        return outcomes.integrate(outcome -> {
            double[] moved = now.zScores().clone();
            Rows.addCombination(moved, outcomes.points().row(outcome), correlations);
            double sum = 0;
            for (int i = 0; i < moved.length; i++) {
                sum += now.points().weight(i) * ofZScore.applyAsDouble(moved[i] * sharpening[i]);
            }
            return ofSum.applyAsDouble(sum);
        });
    }

    /** A rule for the standardised results. Beyond three runs, a tensor rule has more nodes than Sobol points need. */
    private static WeightedPoints outcomes(int runs) {
        if (runs <= 3) {
            return runs == 1 ? ONE_RUN : Quadrature.hermite(ONE_RUN.size(), runs);
        }
        return WeightedPoints.equal(new Sobol(4096, runs).normal(new Seed(0).stream()));
    }
}
