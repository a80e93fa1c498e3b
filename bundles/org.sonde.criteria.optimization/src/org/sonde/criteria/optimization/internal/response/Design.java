package org.sonde.criteria.optimization.internal.response;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * A design with its responses' values, each on its scale.
 *
 * @param run the run that gave them, unless they are predicted
 */
public record Design(double[] point, double[] values, int objectiveCount, Optional<Run> run) {
    public double[] objectives() {
        return Arrays.copyOf(values, objectiveCount);
    }

    public double[] constraints() {
        return Arrays.copyOfRange(values, objectiveCount, values.length);
    }

    public boolean isFeasible() {
        for (int k = objectiveCount; k < values.length; k++) {
            if (values[k] > 0) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the constraint violations, each divided by the scale of its response. */
    public double violation(double[] scales) {
        double sum = 0;
        for (int k = objectiveCount; k < values.length; k++) {
            sum += Math.max(0, values[k]) / scales[k];
        }
        return sum;
    }

    /** The points at some shares of the way to another design. */
    public List<double[]> towards(Design other, double... shares) {
        return Lists.of(shares.length, k -> Rows.between(point, other.point, shares[k]));
    }

    /** Whether no objective is worse than the other design's. */
    public boolean covers(Design other) {
        for (int k = 0; k < objectiveCount; k++) {
            if (values[k] > other.values[k]) {
                return false;
            }
        }
        return true;
    }

    /** The feasible designs that are not dominated, by their first objective. Of equal ones, the first. */
    public static List<Design> front(List<Design> designs) {
        List<Design> front = new ArrayList<>();
        // In lexical order, a design can be dominated only by an earlier one.
        designs.stream()
                .filter(Design::isFeasible)
                .sorted((first, second) ->
                        Arrays.compare(first.values, 0, first.objectiveCount, second.values, 0, first.objectiveCount))
                .forEachOrdered(design -> {
                    if (front.stream().noneMatch(other -> other.covers(design))) {
                        front.add(design);
                    }
                });
        return front;
    }

    /**
     * At most {@code count} designs of a front: the best in each objective, and then each time the one farthest from
     * those kept.
     */
    public static List<Design> thinned(List<Design> front, int count) {
        if (front.size() <= count) {
            return front;
        }
        double[][] columns = new double[front.get(0).objectiveCount][];
        double[] gaps = new double[front.size()];
        Arrays.fill(gaps, Double.MAX_VALUE);
        Deque<Integer> ends = new ArrayDeque<>();
        for (int k = 0; k < columns.length; k++) {
            int objective = k;
            columns[k] = Rows.of(front, design -> design.values[objective]);
            int[] order = Ranks.rising(columns[k]);
            ends.add(order[0]);
            Rows.scale(columns[k], 1 / Math.max(1e-150, columns[k][order[order.length - 1]] - columns[k][order[0]]));
        }
        Set<Integer> kept = new TreeSet<>();
        for (int round = 0; round < count; round++) {
            int next = ends.isEmpty()
                    ? IntStream.range(0, gaps.length)
                            .reduce((best, i) -> gaps[i] > gaps[best] ? i : best)
                            .orElseThrow()
                    : ends.remove();
            kept.add(next);
            double[] squares = new double[gaps.length];
            Rows.addSquaredDistances(squares, Rows.column(columns, next, 1), columns);
            Arrays.setAll(gaps, i -> Math.min(gaps[i], squares[i]));
        }
        return Lists.map(kept, front::get);
    }
}
