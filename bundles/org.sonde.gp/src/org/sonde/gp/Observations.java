package org.sonde.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;

/**
 * An output's values at some points, each with a known noise variance of its own, usually 0. Within this package, a value may
 * also stand for an interval: it is then only known to lie between two bounds.
 */
public final class Observations {
    private final Points points;
    private final double[] values;
    private final double[] noise;
    private final double[] lower;
    private final double[] upper;
    private final InputScale scale;

    /** The known noise variance that is expected of a new run. */
    private final double nextNoise;

    public Observations(Points points, double[] values) {
        this(points, values, new double[values.length]);
    }

    public Observations(Points points, double[] values, double[] noiseVariances) {
        this(points, values.clone(), noiseVariances.clone(), values.clone(), values.clone(), InputScale.LINEAR, 0);
        if (values.length != points.size() || noiseVariances.length != values.length) {
            throw new IllegalArgumentException("Each point needs one value and one noise variance");
        }
    }

    private Observations(
            Points points,
            double[] values,
            double[] noise,
            double[] lower,
            double[] upper,
            InputScale scale,
            double nextNoise) {
        this.points = points;
        this.values = values;
        this.noise = noise;
        this.lower = lower;
        this.upper = upper;
        this.scale = scale;
        this.nextNoise = nextNoise;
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

    /** {@code count} of the observations, evenly spaced in their order. The count must not exceed the size. */
    public Observations thinnedTo(int count) {
        return select(IntStream.range(0, count).map(k -> k * size() / count).toArray());
    }

    double value(int index) {
        return values[index];
    }

    double lower(int index) {
        return lower[index];
    }

    double upper(int index) {
        return upper[index];
    }

    InputScale scale() {
        return scale;
    }

    double nextNoise() {
        return nextNoise;
    }

    boolean isInterval(int index) {
        return lower[index] < upper[index];
    }

    boolean isOneSided(int index) {
        return Double.isInfinite(upper[index] - lower[index]);
    }

    boolean hasIntervals() {
        return IntStream.range(0, size()).anyMatch(this::isInterval);
    }

    boolean hasKnownNoise() {
        return Arrays.stream(noise).anyMatch(variance -> variance > 0);
    }

    /** The indices that pass a test. */
    int[] where(IntPredicate test) {
        return IntStream.range(0, size()).filter(test).toArray();
    }

    Observations select(int... kept) {
        UnaryOperator<double[]> chosen =
                all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
        return new Observations(
                points.select(kept),
                chosen.apply(values),
                chosen.apply(noise),
                chosen.apply(lower),
                chosen.apply(upper),
                scale,
                nextNoise);
    }

    Observations with(double[] point, double value) {
        return new Observations(
                Points.concat(List.of(points, Points.of(point))),
                append(values, value),
                append(noise, nextNoise),
                append(lower, value),
                append(upper, value),
                scale,
                nextNoise);
    }

    private static double[] append(double[] array, double last) {
        double[] longer = Arrays.copyOf(array, array.length + 1);
        longer[array.length] = last;
        return longer;
    }

    /** The same runs, each known only to lie between two bounds. Equal bounds are an exact value. */
    Observations within(IntToDoubleFunction from, IntToDoubleFunction to) {
        return new Observations(points, values, noise, each(from), each(to), scale, nextNoise);
    }

    /** The same points, with other exact values and noise variances. */
    Observations replaced(double[] otherValues, double[] noiseVariances) {
        return new Observations(points, otherValues, noiseVariances, otherValues, otherValues, scale, nextNoise);
    }

    /** Each interval that has two bounds is replaced by a noise with the variance of a uniform law on it. */
    Observations withRoundingAsNoise() {
        return new Observations(
                points,
                values,
                each(i -> noise[i] + (isOneSided(i) ? 0 : Math.pow(upper[i] - lower[i], 2) / 12)),
                each(i -> isOneSided(i) ? lower[i] : values[i]),
                each(i -> isOneSided(i) ? upper[i] : values[i]),
                scale,
                nextNoise);
    }

    Observations withMoreNoise(IntToDoubleFunction variance) {
        return new Observations(
                points, values, each(i -> noise[i] + variance.applyAsDouble(i)), lower, upper, scale, nextNoise);
    }

    /** The same runs at other points, with an amount added to each. */
    Observations at(Points others, double[] added) {
        return new Observations(
                others,
                each(i -> values[i] + added[i]),
                noise,
                each(i -> lower[i] + added[i]),
                each(i -> upper[i] + added[i]),
                InputScale.LINEAR,
                nextNoise);
    }

    Observations on(InputScale other) {
        return new Observations(points, values, noise, lower, upper, other, nextNoise);
    }

    /** The same runs under an increasing map. A known noise keeps its width of one standard deviation on each side. */
    Observations mapped(DoubleUnaryOperator map) {
        UnaryOperator<double[]> mapped = all -> each(i -> Double.isFinite(all[i]) ? map.applyAsDouble(all[i]) : all[i]);
        double[] mappedNoise = each(i -> {
            double sd = Math.sqrt(noise[i]);
            return sd == 0
                    ? 0
                    : Math.pow(0.5 * (map.applyAsDouble(values[i] + sd) - map.applyAsDouble(values[i] - sd)), 2);
        });
        return new Observations(
                points, mapped.apply(values), mappedNoise, mapped.apply(lower), mapped.apply(upper), scale, nextNoise);
    }

    /** The same, for a solver whose new runs will have noise too: the median of that of its runs so far. */
    Observations expectingNoise() {
        return hasKnownNoise()
                ? new Observations(
                        points,
                        values,
                        noise,
                        lower,
                        upper,
                        scale,
                        Arrays.stream(noise).sorted().toArray()[size() / 2])
                : this;
    }

    private double[] each(IntToDoubleFunction function) {
        return IntStream.range(0, size()).mapToDouble(function).toArray();
    }
}
