package org.sonde.gp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** The covariance of two independent processes, one on each side of a {@link Jump}. */
record JumpStructure(Jump jump) implements CovarianceStructure {
    @Override
    public ObjIntConsumer<double[]> amongRuns(Points runs) {
        double[] above = jump.above(runs);
        return (row, run) -> separate(row, above[run], above);
    }

    @Override
    public StructureAtPoints at(Points points, KrigingSystem system, double[][] correlations) {
        double[] runsAbove = jump.above(system.observations.points());
        double[] signed = system.dualWeights();
        double deviation = Math.sqrt(system.prior.parameters().variance());
        Arrays.setAll(signed, run -> signed[run] * (2 * runsAbove[run] - 1) / deviation);
        Sides sides = new Sides(jump.above(points), new double[points.size()]);
        Rows.addCombination(sides.heights, signed, correlations);
        for (int run = 0; run < correlations.length; run++) {
            separate(correlations[run], runsAbove[run], sides.above);
        }
        return sides;
    }

    /** Moves one of the jump's bounds to put the point on its likelier side, because a run must lie on a definite side. */
    @Override
    public Prior readyFor(double[] point, Prior prior) {
        double x = point[jump.input()];
        if (x <= jump.from() || x >= jump.to()) {
            return prior;
        }
        Jump narrowed = x - jump.from() < jump.to() - x
                ? new Jump(jump.input(), x, jump.to())
                : new Jump(jump.input(), jump.from(), x);
        return new Prior(prior.kernel(), prior.trend(), prior.parameters(), Optional.of(narrowed));
    }

    /** Multiplies each correlation by the probability that its two points lie on the same side. */
    private static void separate(double[] correlations, double above, double[] othersAbove) {
        for (int i = 0; i < correlations.length; i++) {
            correlations[i] *= above * othersAbove[i] + (1 - above) * (1 - othersAbove[i]);
        }
    }

    /**
     * Between the jump's bounds, the output is that of one side or of the other. A normal law with the same mean and covariance
     * replaces that mixture.
     *
     * @param above the probability that each point lies above the jump
     * @param heights the mean of the upper process minus that of the lower, in the prior's standard deviations
     */
    private record Sides(double[] above, double[] heights) implements StructureAtPoints {
        @Override
        public void adjustVariances(double[] variances) {
            Arrays.setAll(variances, i -> covariance(variances[i], i, this, i));
        }

        @Override
        public void adjustCovariances(double[] covariances, StructureAtPoints other, int point) {
            Arrays.setAll(covariances, i -> covariance(covariances[i], i, (Sides) other, point));
        }

        private double covariance(double correlation, int point, Sides other, int otherPoint) {
            double first = above[point];
            double second = other.above[otherPoint];
            return correlation * (first * second + (1 - first) * (1 - second))
                    + heights[point] * other.heights[otherPoint] * (Math.min(first, second) - first * second);
        }
    }
}
