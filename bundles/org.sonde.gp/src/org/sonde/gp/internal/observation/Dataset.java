package org.sonde.gp.internal.observation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The runs of one output. Each is a value, or is only known to lie between two bounds. The arrays are never changed.
 *
 * @param noise the known noise variance of each run
 * @param nextNoise the known noise variance that is expected of a new run
 */
public record Dataset(
        Points points, double[] values, double[] noise, double[] lower, double[] upper, double nextNoise) {
    public static Dataset of(Points points, double[] values) {
        return new Dataset(points, values, new double[values.length], values, values, 0);
    }

    public int size() {
        return values.length;
    }

    public int dimension() {
        return points.dimension();
    }

    public double value(int run) {
        return values[run];
    }

    public double lower(int run) {
        return lower[run];
    }

    public double upper(int run) {
        return upper[run];
    }

    /** The greatest value minus the least. */
    public double spread() {
        return Moments.extent(values);
    }

    /** Whether several runs all gave one value. */
    public boolean isFlat() {
        return size() > 1 && spread() == 0;
    }

    public boolean isInterval(int run) {
        return lower[run] < upper[run];
    }

    public boolean isOneSided(int run) {
        return Double.isInfinite(upper[run] - lower[run]);
    }

    public boolean hasIntervals() {
        return where(this::isInterval).length > 0;
    }

    public boolean hasKnownNoise() {
        return Arrays.stream(noise).anyMatch(variance -> variance > 0);
    }

    /** The indices that pass a test. */
    public int[] where(IntPredicate test) {
        return Ranks.where(size(), test);
    }

    public Dataset select(int... kept) {
        return changed(points.select(kept), all -> Rows.select(all, kept), Rows.select(noise, kept));
    }

    /** {@code count} of the runs, evenly spaced in their order. */
    public Dataset thinnedTo(int count) {
        return select(Ranks.evenly(size(), count));
    }

    public Dataset with(double[] point, double value) {
        return changed(
                Points.concat(List.of(points, Points.of(point))),
                all -> Rows.append(all, value),
                Rows.append(noise, nextNoise));
    }

    /** The same runs in other coordinates. */
    public Dataset at(Points others) {
        return changed(others, all -> all, noise);
    }

    /** The same points, with other values that are exact. */
    public Dataset withValues(double[] others) {
        return changed(points, all -> others, noise);
    }

    public Dataset withMoreNoise(IntToDoubleFunction variance) {
        return changed(points, all -> all, Rows.of(size(), i -> noise[i] + variance.applyAsDouble(i)));
    }

    /** The same runs, each known only to lie between two bounds. Equal bounds are an exact value. */
    public Dataset within(IntToDoubleFunction from, IntToDoubleFunction to) {
        return new Dataset(points, values, noise, Rows.of(size(), from), Rows.of(size(), to), nextNoise);
    }

    /** Each interval that has two bounds gives way to a noise with the variance of a uniform law on it. */
    public Dataset withRoundingAsNoise() {
        return withMoreNoise(i -> isOneSided(i) ? 0 : Math.pow(upper[i] - lower[i], 2) / 12)
                .within(i -> isOneSided(i) ? lower[i] : values[i], i -> isOneSided(i) ? upper[i] : values[i]);
    }

    /** The runs under an increasing map. A known noise keeps its width of one standard deviation on each side. */
    public Dataset mapped(DoubleUnaryOperator map) {
        return changed(
                points,
                all -> Rows.of(size(), i -> Double.isFinite(all[i]) ? map.applyAsDouble(all[i]) : all[i]),
                Rows.of(size(), i -> {
                    double sd = Math.sqrt(noise[i]);
                    return Math.pow(0.5 * (map.applyAsDouble(values[i] + sd) - map.applyAsDouble(values[i] - sd)), 2);
                }));
    }

    /** The same, for a solver whose new runs will have the median noise of its runs so far. */
    public Dataset expectingNoise() {
        return new Dataset(points, values, noise, lower, upper, hasKnownNoise() ? Ranks.sorted(noise)[size() / 2] : 0);
    }

    private Dataset changed(Points at, UnaryOperator<double[]> change, double[] noiseVariances) {
        return new Dataset(
                at, change.apply(values), noiseVariances, change.apply(lower), change.apply(upper), nextNoise);
    }
}
