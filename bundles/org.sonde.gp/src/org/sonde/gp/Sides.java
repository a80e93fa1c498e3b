package org.sonde.gp;

import java.util.Arrays;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/**
 * Where some points lie as to a {@link Jump}. Between its bounds the output is one side's or the other's, and a normal
 * law with the same mean and covariance stands in for that mixture.
 *
 * @param above the probability that each point lies above the jump
 * @param heights the mean of the upper process less that of the lower, in the prior's standard deviations
 */
record Sides(double[] above, double[] heights) {
    /** Also separates the sides in {@code correlations}, which has those of each run with the points. */
    static Sides separate(Jump jump, KrigingSystem system, Points points, double[][] correlations) {
        double[] runsAbove = jump.above(system.observations.points());
        double[] signed = system.dualWeights();
        double deviation = Math.sqrt(system.prior.parameters().variance());
        Arrays.setAll(signed, run -> signed[run] * (2 * runsAbove[run] - 1) / deviation);
        Sides sides = new Sides(jump.above(points), new double[points.size()]);
        Rows.addCombination(sides.heights, signed, correlations);
        for (int run = 0; run < correlations.length; run++) {
            Jump.separate(correlations[run], runsAbove[run], sides.above);
        }
        return sides;
    }

    /** The prior covariance of a point here and one of {@code other}, given the kernel's correlation for the two. */
    double covariance(double correlation, int point, Sides other, int otherPoint) {
        double first = above[point];
        double second = other.above[otherPoint];
        return correlation * (first * second + (1 - first) * (1 - second))
                + heights[point] * other.heights[otherPoint] * (Math.min(first, second) - first * second);
    }
}
