package org.sonde.criteria.reliability.internal.sur;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.Boundary;
import org.sonde.gp.JointPrediction;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;

/**
 * The integration points with the current predictions for one limit.
 *
 * @param points weighted by the input law, and by the chance that this limit decides the event
 * @param zScores the t of each point, which is past the limit with probability Φ(t)
 */
record Integrand(Boundary boundary, WeightedPoints points, JointPrediction prediction, double[] zScores) {
    /** {@code inflation} multiplies the standard deviations. That changes the z-scores, and no correlation. */
    static Integrand of(Boundary boundary, WeightedPoints rule, double inflation) {
        double[] weights = boundary.relevance().apply(rule.points());
        Arrays.setAll(weights, i -> weights[i] * rule.weight(i));
        JointPrediction prediction = boundary.posterior().predictJointly(rule.points());
        return new Integrand(
                boundary,
                new WeightedPoints(rule.points(), weights),
                prediction,
                Rows.map(boundary.limit().zScores(prediction), z -> z / inflation));
    }

    /** 1 / s, or 0 where the standard deviation s is 0. */
    double[] inverseSds() {
        return IntStream.range(0, zScores.length)
                .mapToDouble(prediction::sd)
                .map(sd -> sd > 0 ? 1 / sd : 0)
                .toArray();
    }
}
