package org.sonde.gp;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** The posterior mean and variance at one point, with their derivatives by each input. */
public record Tangent(double mean, double variance, double[] meanGradient, double[] varianceGradient) {
    /** The step of the finite differences, as a share of the runs' extent. */
    private static final double STEP = 1e-5;

    /** With v and w as in {@link KrigingCovariance}, the variance moves by 2σ² (w·dg − λ·dr), for λ = L⁻ᵀ(v + Q w). */
    static Tangent of(KrigingSystem system, double[] dual, double[] point) {

        Parameters parameters = system.prior.parameters();
        Points here = Points.of(point);
        double[] scaled = Rows.column(system.frame.inLengthScales(here, parameters.ranges()), 0, 1);
        double[] explained =
                system.factor.solveLower(system.prior.kernel().correlations(scaled, system.scaled, dual.length));
        double[][] trend = system.basis(system.trend.size() > 1 ? stencil(system, point) : here);
        system.trend.solveTransposedInPlace(trend);
        double[] error = Rows.column(trend, 0, 1);
        double mean = Rows.dot(system.residual, explained) + Rows.dot(system.trendCoordinates, error) + system.offset;
        double[][] directions = new double[error.length][];
        Arrays.setAll(directions, system.trend::direction);
        Arrays.setAll(error, k -> error[k] - Rows.dot(directions[k], explained));
        double variance = 1 - Rows.dot(explained, explained) + Rows.dot(error, error);
        Rows.addCombination(explained, error, directions);
        double[] weights = system.factor.solveUpper(explained);

        double[][] slopes = system.prior.kernel().pointGradients(scaled, system.scaled, dual.length);
        double[] meanGradient = new double[point.length];
        double[] varianceGradient = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            double length = parameters.ranges().get(j) / system.frame.slope(j, point[j]);
            meanGradient[j] = Rows.dot(dual, slopes[j]) / length;
            double halved = -Rows.dot(weights, slopes[j]) / length;
            // Central differences are exact for a trend, whose degree is at most 2.
            for (int k = 0; trend.length > 1 && k < trend.length; k++) {
                double slope = (trend[k][2 * j + 1] - trend[k][2 * j + 2]) / (2 * step(system, point, j));
                meanGradient[j] += system.trendCoordinates[k] * slope;
                halved += error[k] * slope;
            }
            varianceGradient[j] = 2 * parameters.variance() * halved;
        }
        return new Tangent(mean, Math.max(0, variance) * parameters.variance(), meanGradient, varianceGradient);
    }

    static Tangent byDifferences(LatentProcess process, double[] point) {
        KrigingSystem system = process.main().system;
        Prediction about = process.predictJointly(stencil(system, point));
        Function<IntToDoubleFunction, double[]> gradient = value -> IntStream.range(0, point.length)
                .mapToDouble(j -> (value.applyAsDouble(2 * j + 1) - value.applyAsDouble(2 * j + 2))
                        / (2 * step(system, point, j)))
                .toArray();
        return new Tangent(
                about.mean(0), about.variance(0), gradient.apply(about::mean), gradient.apply(about::variance));
    }

    /** The point, then a step ahead and a step behind along each input. */
    private static Points stencil(KrigingSystem system, double[] point) {
        double[][] columns = new double[point.length][2 * point.length + 1];
        for (int j = 0; j < point.length; j++) {
            Arrays.fill(columns[j], point[j]);
            columns[j][2 * j + 1] += step(system, point, j);
            columns[j][2 * j + 2] -= step(system, point, j);
        }
        return Points.ofColumns(columns);
    }

    private static double step(KrigingSystem system, double[] point, int input) {
        return STEP * system.frame.span(input) / system.frame.slope(input, point[input]);
    }
}
