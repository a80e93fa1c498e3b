package org.sonde.criteria.inference.internal.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * The errors of one output's measurements, as they are near one fit. The fit and the errors are found in turn, as in
 * iteratively reweighted least squares.
 *
 * @param size the size or the share that was estimated; 1 if it is stated
 * @param plain the standard deviation of each measurement, if it is no outlier
 * @param outliers the indices of the readings that have little weight
 * @param shared the terms of the {@code covariance}
 * @param printing by how many errors the straight lines between the solver's points miss, over all measurements
 */
public record Errors(
        Measured output,
        double size,
        double[] plain,
        Set<Integer> outliers,
        List<double[]> shared,
        Covariance covariance,
        double printing) {
    /** The least estimated error, as a share of the data's spread. Exact data would need an exact model. */
    private static final double LEAST_ERROR = 3e-5;

    /** A share is never of less than this share of the data's size. A value of 0 would take all the weight. */
    private static final double LEAST_VALUE = 1e-3;

    /** An outlier's error is this many times its distance from the fit. */
    private static final double OF_AN_OUTLIER = 30;

    /** Errors that differ by less than this share give the same fit. */
    private static final double ALIKE = 0.03;

    /** Before there is a fit, a share is of the measured value. */
    public static Errors first(Measured output) {
        double[] plain = unit(output, output.values());
        return new Errors(output, 1, plain, Set.of(), List.of(), Covariance.of(plain, List.of()), 0);
    }

    private static double[] unit(Measured output, double[] truths) {
        double least = LEAST_VALUE * sizeOf(output);
        return Rows.of(
                truths.length,
                i -> output.error().sizes()[i] * (output.error().isShare() ? Math.hypot(least, truths[i]) : 1));
    }

    private static double sizeOf(Measured output) {
        double size = Rows.length(output.values()) / Math.sqrt(output.size());
        return size > 0 ? size : 1;
    }

    /** The least that an estimated {@link #size} may be. */
    public double leastSize() {
        double spread = Moments.deviation(output.values());
        return LEAST_ERROR * (output.error().isShare() ? 1 : spread > 0 ? spread : sizeOf(output));
    }

    /** How many readings have their full weight. */
    public int count() {
        return output.size() - outliers.size();
    }

    /**
     * The errors near another fit.
     *
     * @param slopes the change of the fitted values for one prior deviation of each parameter
     * @param nearest gives the run that fits a test best
     */
    public Errors near(
            double[] fitted, List<double[]> slopes, MeasurementTable table, IntFunction<Run> nearest, ErrorKeys keys) {
        double[] misfit = Rows.of(fitted.length, i -> output.values()[i] - fitted[i]);
        PrintStep step = PrintStep.of(table, output, nearest);
        double[] unit = unit(output, fitted);
        double found = sizeFor(misfit, unit, slopes);
        double[] sds = Rows.map(unit, each -> found * each);
        double[] own = Rows.of(sds.length, i -> Math.hypot(sds[i], step.doubt()[i]));

        Map<Integer, Double> bad = keys.keepsOutliers()
                ? Map.of()
                : new Outliers(output, misfit, Covariance.of(own, Lists.concat(slopes, shared))).find();
        double[] weighed = Rows.of(own.length, i -> own[i] * (bad.containsKey(i) ? OF_AN_OUTLIER * bad.get(i) : 1));
        List<double[]> terms = new ArrayList<>(List.of(step.shift()));
        Discrepancy lacking = new Discrepancy(output, table.experiments());
        if (keys.discrepancy() && lacking.canBeSeen()) {
            terms.addAll(lacking.terms(misfit, Covariance.of(weighed, Lists.concat(slopes, terms))));
        }
        return new Errors(
                output,
                found,
                sds,
                bad.keySet(),
                terms,
                Covariance.of(weighed, terms),
                Rows.length(Rows.of(sds.length, i -> step.shift()[i] / sds[i])));
    }

    /** The size that the residuals show, once the parameters and the shared terms have taken up what they can. */
    private double sizeFor(double[] misfit, double[] unit, List<double[]> slopes) {
        if (!output.error().isEstimated()) {
            return 1;
        }
        double[] own =
                Rows.of(unit.length, i -> outliers.contains(i) ? covariance.own()[i] : size * unit[i]);
        Covariance all = Covariance.of(own, shared.isEmpty() ? List.of() : Lists.concat(slopes, shared));
        return Math.max(
                leastSize(),
                size * Rows.length(all.ownPart(misfit)) / Math.sqrt(Math.max(1, all.freedom() - outliers.size())));
    }

    /** Whether other errors would give the same fit. The size of an estimated error alone changes none. */
    public boolean isLike(Errors other) {
        return outliers.equals(other.outliers)
                && Math.abs(covariance.logDeterminant() - other.covariance.logDeterminant())
                        <= ALIKE * (1 + covariance.logDeterminant())
                && IntStream.range(0, plain.length)
                        .filter(i -> !outliers.contains(i))
                        .allMatch(i -> Math.abs(Math.log(covariance.own()[i]
                                        / size
                                        / (other.covariance.own()[i] / other.size)))
                                <= ALIKE);
    }
}
