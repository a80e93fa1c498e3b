package org.sonde.numerics.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/** Order statistics of weighted values. */
public final class Ranks {
    /** A relative tolerance, so that weights whose exact sum equals a level do not exceed it through rounding. */
    private static final double SLACK = 1e-9;

    private Ranks() {}

    /**
     * The least value that has at most {@code mass} of the weight above it, by Hoare's selection.
     *
     * @param values only the first {@code weights.length} are read
     * @param weights at least one; the array is overwritten
     */
    public static double upperQuantile(double[] values, double[] weights, double mass) {
        double[] left = Arrays.copyOf(values, weights.length);
        double room = mass * (1 + SLACK);
        int from = 0;
        int to = left.length;
        while (true) {
            double pivot = left[(from + to) >>> 1];
            int higher = from;
            int lower = to;
            double above = 0;
            double level = 0;
            for (int i = from; i < lower; ) {
                if (left[i] > pivot) {
                    above += weights[i];
                    swap(left, weights, i++, higher++);
                } else if (left[i] < pivot) {
                    swap(left, weights, i, --lower);
                } else {
                    level += weights[i++];
                }
            }
            if (above > room && higher > from) {
                to = higher;
            } else if (above + level <= room && lower < to) {
                room -= above + level;
                from = lower;
            } else {
                return pivot;
            }
        }
    }

    /**
     * The quantile of equally likely values in rising order, by interpolation. Value i of n is at the level (i + ½) /
     * n.
     */
    public static double quantile(double[] sorted, double level) {
        double position = Math.max(0, Math.min(sorted.length - 1, level * sorted.length - 0.5));
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** A copy in rising order. */
    public static double[] sorted(double[] values) {
        return Arrays.stream(values).sorted().toArray();
    }

    /** At most {@code most} evenly spaced indices below {@code size}. */
    public static int[] evenly(int size, int most) {
        int count = Math.min(size, most);
        return IntStream.range(0, count)
                .map(k -> (int) ((long) k * size / count))
                .toArray();
    }

    /** The index of the least value; of equal ones, the first. */
    public static int least(double[] values) {
        int least = 0;
        for (int i = 1; i < values.length; i++) {
            least = values[i] < values[least] ? i : least;
        }
        return least;
    }

    /** The indices of the values, from the least value to the greatest. */
    public static int[] rising(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** Each value's normal score, Φ⁻¹ of the share of the weight below it. Ties share their middle rank. */
    public static double[] normalScores(double[] values, double[] weights) {
        int[] order = rising(values);
        double total = Arrays.stream(weights).sum();
        double[] scores = new double[values.length];
        double below = 0;
        int from = 0;
        while (from < order.length) {
            int to = from;
            double tied = 0;
            while (to < order.length && values[order[to]] == values[order[from]]) {
                tied += weights[order[to++]];
            }
            double score = tied > 0 ? Normal.quantile(Math.min((below + 0.5 * tied) / total, Math.nextDown(1.0))) : 0;
            while (from < to) {
                scores[order[from++]] = score;
            }
            below += tied;
        }
        return scores;
    }

    private static void swap(double[] values, double[] weights, int first, int second) {
        double value = values[first];
        values[first] = values[second];
        values[second] = value;
        double weight = weights[first];
        weights[first] = weights[second];
        weights[second] = weight;
    }

    /** The indices of the values, from the greatest value to the least. */
    public static int[] falling(double[] values) {
        return rising(Rows.map(values, value -> -value));
    }

    /** The indices below {@code size} that pass a test. */
    public static int[] where(int size, IntPredicate test) {
        return IntStream.range(0, size).filter(test).toArray();
    }

    public static double median(double[] values) {
        return quantile(sorted(values), 0.5);
    }

    /** The weight in each of some equal bins from one value to another. Values outside them are left out. */
    public static double[] histogram(double[] values, IntToDoubleFunction weight, double from, double to, int bins) {
        double[] sums = new double[bins];
        for (int i : where(values.length, each -> values[each] >= from && values[each] <= to)) {
            sums[(int) Math.min(bins - 1, bins * (values[i] - from) / (to - from))] += weight.applyAsDouble(i);
        }
        return sums;
    }

    /** A new array with a function of each index. */
    public static int[] map(int[] indices, IntUnaryOperator function) {
        return Arrays.stream(indices).map(function).toArray();
    }
}
