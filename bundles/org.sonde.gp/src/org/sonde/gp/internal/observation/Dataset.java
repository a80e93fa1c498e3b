package org.sonde.gp.internal.observation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The runs of one output. Each is a value, or is only known to lie between two bounds. The arrays are never changed.
 * Its rows are the runs, and then the partial derivatives.
 *
 * @param noise the known noise variance of each run
 * @param nextNoise the known noise variance that is expected of a new run
 */
public record Dataset(
        Points points,
        double[] values,
        double[] noise,
        double[] lower,
        double[] upper,
        double nextNoise,
        List<Partial> partials,
        Claims claims) {
    private static final int MOST_SIGNS = 100;

    public static Dataset of(Points points, double[] values) {
        return new Dataset(points, values, new double[values.length], values, values, 0, List.of(), Claims.NONE);
    }

    public int size() {
        return values.length;
    }

    public int dimension() {
        return points.dimension();
    }

    public int rows() {
        return values.length + partials.size();
    }

    public Partial partial(int row) {
        return partials.get(row - size());
    }

    public double value(int row) {
        return row < size() ? values[row] : partial(row).change();
    }

    public double noise(int row) {
        return row < size() ? noise[row] : partial(row).noise();
    }

    public double lower(int row) {
        return row < size() ? lower[row] : partial(row).sign() < 0 ? Double.NEGATIVE_INFINITY : value(row);
    }

    public double upper(int row) {
        return row < size() ? upper[row] : partial(row).sign() > 0 ? Double.POSITIVE_INFINITY : value(row);
    }

    /** The greatest value minus the least. */
    public double spread() {
        return Moments.extent(values);
    }

    /** Whether several runs all gave one value. */
    public boolean isFlat() {
        return size() > 1 && spread() == 0;
    }

    public boolean isInterval(int row) {
        return lower(row) < upper(row);
    }

    public boolean isOneSided(int row) {
        return Double.isInfinite(upper(row) - lower(row));
    }

    public boolean hasIntervals() {
        return IntStream.range(0, rows()).anyMatch(this::isInterval);
    }

    public boolean hasKnownNoise() {
        return IntStream.range(0, rows()).anyMatch(row -> noise(row) > 0);
    }

    /** The runs that pass a test. */
    public int[] where(IntPredicate test) {
        return Ranks.where(size(), test);
    }

    public Dataset select(int... kept) {
        int[] places = new int[size()];
        IntStream.range(0, kept.length).forEach(k -> places[kept[k]] = k + 1);
        return changed(points.select(kept), all -> Rows.select(all, kept), Rows.select(noise, kept))
                .with(partials.stream()
                        .filter(each -> places[each.run()] > 0)
                        .map(each -> each.at(places[each.run()] - 1))
                        .toList());
    }

    /** The same runs with other derivatives. */
    public Dataset with(List<Partial> others) {
        return new Dataset(points, values, noise, lower, upper, nextNoise, others, claims);
    }

    public Dataset with(Claims others) {
        return new Dataset(points, values, noise, lower, upper, nextNoise, partials, others);
    }

    /** The coordinates by which derivatives are observed, in rising order. */
    public int[] differentiated() {
        return partials.stream()
                .filter(Partial::isObserved)
                .mapToInt(Partial::coordinate)
                .distinct()
                .sorted()
                .toArray();
    }

    /**
     * With the derivatives of the latest runs alone, about {@code most} of them. Those runs are where the output
     * matters.
     */
    public Dataset withLatestPartials(int most) {
        int first = partials.size() <= most ? 0 : size() - Math.max(2, most / differentiated().length);
        return with(Lists.filter(partials, each -> each.run() >= first));
    }

    /** The values alone. */
    public Dataset withoutDerivatives() {
        return with(List.of()).with(new Claims(Claims.NONE.directions(), claims.random()));
    }

    /**
     * With the claimed directions as the signs of derivatives, at some runs that have none (Riihimäki and Vehtari,
     * 2010). A smooth process then keeps those signs between the runs too.
     */
    public Dataset withSigns() {
        List<Integer> claimed = Lists.filter(
                claims.directions().keySet(),
                j -> Moments.extent(points.column(j)) > 0 && Arrays.binarySearch(differentiated(), j) < 0);
        int[] anchors = Ranks.evenly(size(), Math.max(2, MOST_SIGNS / Math.max(1, claimed.size())));
        return with(Lists.concat(
                partials,
                Arrays.stream(anchors)
                        .boxed()
                        .flatMap(run -> claimed.stream()
                                .map(j -> new Partial(
                                        run, j, Moments.extent(points.column(j)), 0, 0, claims.direction(j))))
                        .toList()));
    }

    /** Other values for all the rows, with a further noise. A system takes them as exact. */
    public Dataset withRows(double[] others, double[] variances) {
        return withValues(Arrays.copyOf(others, size()))
                .withMoreNoise(run -> variances[run])
                .with(IntStream.range(size(), rows())
                        .mapToObj(row -> partial(row).with(others[row], noise(row) + variances[row]))
                        .toList());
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

    /**
     * The same runs, each known only to lie between two bounds. Equal bounds are an exact value. A run with one bound
     * has no derivatives.
     */
    public Dataset within(IntToDoubleFunction from, IntToDoubleFunction to) {
        Dataset bounded = new Dataset(
                points, values, noise, Rows.of(size(), from), Rows.of(size(), to), nextNoise, partials, claims);
        return bounded.with(Lists.filter(partials, each -> !bounded.isOneSided(each.run())));
    }

    /** Each interval that has two bounds gives way to a noise with the variance of a uniform law on it. */
    public Dataset withRoundingAsNoise() {
        return withMoreNoise(i -> isOneSided(i) ? 0 : Math.pow(upper[i] - lower[i], 2) / 12)
                .within(i -> isOneSided(i) ? lower[i] : values[i], i -> isOneSided(i) ? upper[i] : values[i]);
    }

    /** The values under an increasing map. A known noise keeps its width of one standard deviation on each side. */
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
        return new Dataset(
                points,
                values,
                noise,
                lower,
                upper,
                size() > 0 ? Ranks.sorted(noise)[size() / 2] : 0,
                partials,
                claims);
    }

    private Dataset changed(Points at, UnaryOperator<double[]> change, double[] noiseVariances) {
        return new Dataset(
                at,
                change.apply(values),
                noiseVariances,
                change.apply(lower),
                change.apply(upper),
                nextNoise,
                partials,
                claims);
    }
}
