package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import java.util.Optional;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** The posterior mean and variance at one point, with their derivatives by each input. */
public record Derivatives(double mean, double variance, double[] ofMean, double[] ofVariance) {
    /** The step of the finite differences, as a share of the runs' extent. */
    private static final double STEP = 1e-5;

    /** With v and w as in {@link KrigedJoint}, the variance moves by 2σ² (w·dg − λ·dr), for λ = L⁻ᵀ(v + Q w). */
    static Derivatives of(KrigingSystem system, double[] point) {

        double[] dual = system.dualWeights();
        double[] scaled = Rows.column(system.scale(Points.of(point)), 0, 1);
        double[] explained = system.factor.solveLower(system.partials.correlations(scaled));
        double[][] trend =
                system.basis(system.trend.size() > 1 ? stencil(system, point) : Points.of(point), Optional.empty());
        system.trend.solveTransposedInPlace(trend);
        double[] error = Rows.column(trend, 0, 1);
        double mean = Rows.dot(system.residual, explained) + Rows.dot(system.trendCoordinates, error) + system.offset;
        double[][] directions = system.trend.directions();
        Arrays.setAll(error, k -> error[k] - Rows.dot(directions[k], explained));
        double variance = 1 - Rows.dot(explained, explained) + Rows.dot(error, error);
        Rows.addCombination(explained, error, directions);
        double[] weights = system.factor.solveUpper(explained);
        double[][] slopes = system.partials.gradients(scaled);
        double[] ofMean = new double[point.length];
        double[] ofVariance = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            double length = system.parameters.lengthScales().get(j);
            ofMean[j] = Rows.dot(dual, slopes[j]) / length;
            double halved = -Rows.dot(weights, slopes[j]) / length;
            // Central differences are exact for a trend, whose degree is at most 2.
            for (int k = 0; trend.length > 1 && k < trend.length; k++) {
                double slope = difference(system, trend[k], j);
                ofMean[j] += system.trendCoordinates[k] * slope;
                halved += error[k] * slope;
            }
            ofVariance[j] = 2 * system.parameters.variance() * halved;
        }
        return new Derivatives(mean, Math.max(0, variance) * system.parameters.variance(), ofMean, ofVariance);
    }

    static Derivatives byDifferences(LatentProcess process, double[] point) {
        KrigingSystem system = process.system();
        Marginals about = process.jointly(stencil(system, point)).marginals();
        return new Derivatives(
                about.mean(0),
                about.variance(0),
                Rows.of(point.length, j -> difference(system, about.means(), j)),
                Rows.of(point.length, j -> difference(system, about.variances(), j)));
    }

    /** The point, and then a step ahead and a step behind along each input. */
    private static Points stencil(KrigingSystem system, double[] point) {
        double[][] columns = new double[point.length][2 * point.length + 1];
        for (int j = 0; j < point.length; j++) {
            Arrays.fill(columns[j], point[j]);
            columns[j][2 * j + 1] += STEP * system.frame.span(j);
            columns[j][2 * j + 2] -= STEP * system.frame.span(j);
        }
        return Points.ofColumns(columns);
    }

    private static double difference(KrigingSystem system, double[] onStencil, int input) {
        return (onStencil[2 * input + 1] - onStencil[2 * input + 2]) / (2 * STEP * system.frame.span(input));
    }
}
