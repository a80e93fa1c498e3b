package org.sonde.numerics.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;

/** Systematic sampling from weighted points. */
public final class Resampling {
    private Resampling() {}

    /** Weights from their logarithms, scaled so that the greatest is 1 and none overflows. */
    public static double[] weights(double[] logarithms, double power) {
        double most = Arrays.stream(logarithms).max().orElseThrow();
        return Arrays.stream(logarithms)
                .map(value -> Math.exp(power * (value - most)))
                .toArray();
    }

    /** The effective sample size, (Σ w)² / Σ w²: the number of equally weighted points that would be as accurate. */
    public static double effectiveSize(double[] weights) {
        double sum = Arrays.stream(weights).sum();
        return sum * sum / Rows.dot(weights, weights);
    }

    /** {@code count} indices in rising order, each appearing in proportion to its weight, give or take one. */
    public static int[] systematic(double[] weights, int count, RandomStream random) {
        double spacing = Arrays.stream(weights).sum() / count;
        double offset = random.uniform();
        int[] chosen = new int[count];
        int index = 0;
        double cumulative = weights[0];
        for (int k = 0; k < count; k++) {
            while (cumulative < (k + offset) * spacing && index < weights.length - 1) {
                cumulative += weights[++index];
            }
            chosen[k] = index;
        }
        return chosen;
    }

    /**
     * Keeps at most {@code count} points. The most important are all kept; each of the rest has a chance in proportion
     * to its importance, and its weight is divided by that chance, so that integrals stay unbiased (Horvitz and
     * Thompson, 1952). Points of no importance are dropped.
     */
    public static WeightedPoints thin(WeightedPoints all, double[] importance, int count, RandomStream random) {
        Kept kept = keep(importance, count, random);
        return new WeightedPoints(all.points().select(kept.indices()), kept.reweigh(all));
    }

    /** The indices of the points that are kept, and the probability with which each was kept. */
    public record Kept(int[] indices, double[] chances) {
        /** The weights of the kept points, each divided by its probability of being kept. */
        public double[] reweigh(WeightedPoints all) {
            return IntStream.range(0, indices.length)
                    .mapToDouble(k -> all.weight(indices[k]) / chances[k])
                    .toArray();
        }
    }

    /** Which points {@link #thin} keeps. */
    public static Kept keep(double[] importance, int count, RandomStream random) {
        double certainAbove = certainAbove(importance, count);
        int[] kept = new int[count];
        double[] chances = new double[count];
        int size = 0;
        double cumulative = random.uniform();
        for (int i = 0; i < importance.length && size < count; i++) {
            double chance = importance[i] > 0 ? Math.min(1, importance[i] / certainAbove) : 0;
            cumulative += chance;
            if (cumulative >= 1) {
                cumulative -= 1;
                kept[size] = i;
                chances[size++] = chance;
            }
        }
        return new Kept(Arrays.copyOf(kept, size), Arrays.copyOf(chances, size));
    }

    /** The level c at which Σ min(1, importance / c) equals {@code count}; 0 if there is room for every point. */
    private static double certainAbove(double[] importance, int count) {
        double[] rising =
                Arrays.stream(importance).filter(value -> value > 0).sorted().toArray();
        if (rising.length <= count) {
            return 0;
        }
        double[] sums = rising.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        int last = rising.length - 1;
        int places = count;
        while (places > 1 && rising[last] > sums[last] / places) {
            last--;
            places--;
        }
        return sums[last] / places;
    }
}
