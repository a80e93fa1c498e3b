package org.sonde.criteria.reliability.internal;

import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;

/**
 * The integration points as they would stand after some runs, before the results are known. A point of margin t whose
 * variance loses the share r² has the new margin (t + Σ zₖ cₖ) / √(1 − r²), with Σ cₖ² = r² and standard normal zₖ.
 *
 * @param correlations the cₖ, one row a run
 * @param explained r², from 0 to 1
 */
record Lookahead(WeightedPoints points, double[] margins, double[][] correlations, double[] explained) {
    /** Takes over the rows of {@link JointPrediction#updatesFrom}. */
    static Lookahead of(WeightedPoints points, double[] margins, double[] inverseSds, double[][] updates) {
        double[] explained = new double[margins.length];
        for (double[] row : updates) {
            for (int i = 0; i < row.length; i++) {
                row[i] *= inverseSds[i];
            }
            Rows.addSquares(explained, 1, row);
        }
        for (int i = 0; i < explained.length; i++) {
            explained[i] = Math.min(1, explained[i]);
        }
        return new Lookahead(points, margins, updates, explained);
    }
}
