package org.sonde.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/** An output's values at some points, each with a known noise variance of its own, usually 0. */
public final class Observations {
    private final Points points;
    private final double[] values;
    private final double[] noise;

    public Observations(Points points, double[] values) {
        this(points, values, new double[values.length]);
    }

    public Observations(Points points, double[] values, double[] noiseVariances) {
        if (values.length != points.size() || noiseVariances.length != values.length) {
            throw new IllegalArgumentException("Each point needs one value and one noise variance");
        }
        this.points = points;
        this.values = values.clone();
        this.noise = noiseVariances.clone();
    }

    public int size() {
        return values.length;
    }

    public Points points() {
        return points;
    }

    public double[] values() {
        return values.clone();
    }

    public double noiseVariance(int index) {
        return noise[index];
    }

    /** The greatest value minus the least. */
    public double spread() {
        DoubleSummaryStatistics statistics = Arrays.stream(values).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    /** Whether several runs all gave one value, which says nothing about how much the output can vary. */
    public boolean isFlat() {
        return size() > 1 && spread() == 0;
    }

    Observations with(double[] point, double value) {
        double[] moreValues = Arrays.copyOf(values, size() + 1);
        moreValues[size()] = value;
        return new Observations(
                Points.concat(List.of(points, Points.of(point))), moreValues, Arrays.copyOf(noise, size() + 1));
    }

    /** {@code count} of the observations, evenly spaced in their order. The count must not exceed the size. */
    public Observations thinnedTo(int count) {
        int[] kept = IntStream.range(0, count).map(k -> k * size() / count).toArray();
        return new Observations(
                Points.of(
                        points.dimension(),
                        Arrays.stream(kept).mapToObj(points::row).toList()),
                Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> noise[i]).toArray());
    }

    /** The same points, with a function of each value. It is for exact runs, and so drops the noise variances. */
    Observations mapped(DoubleUnaryOperator function) {
        return new Observations(points, Arrays.stream(values).map(function).toArray());
    }

    boolean hasKnownNoise() {
        return Arrays.stream(noise).anyMatch(variance -> variance > 0);
    }
}
