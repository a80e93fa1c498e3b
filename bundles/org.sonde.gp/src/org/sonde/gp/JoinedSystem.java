package org.sonde.gp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/**
 * The kriging equations of a fine level that is ρ times a coarse one, plus a discrepancy (Kennedy and O'Hagan, 2000). The coarse level's posterior
 * is a part of the fine level's prior, as in Le Gratiet and Garnier (2014), so the two levels need not share their points. The trend is a constant
 * plus ρ times the coarse mean, which makes the error of ρ a part of every variance.
 */
final class JoinedSystem {
    /** The discrepancy is smooth where it can be known from few runs at all. */
    static final Kernel KERNEL = Kernels.matern(2.5);

    private static final double MOST_NUGGET = 1e-4;

    final Runs runs;
    /** Of the discrepancy. */
    final Parameters parameters;
    /** The ρ by which the coarse level's errors are multiplied. */
    final double ratio;
    /** The variance that is added to each run so that the matrix can be factorised. */
    final double nugget;

    final double[][] scaled;
    final Cholesky factor;
    final ThinQr trend;
    final double[] trendCoordinates;
    final double[] residual;

    /** The fine runs on their latent scale, with all that does not depend on the hyperparameters. */
    record Runs(CoarseLevel coarse, Frame frame, Observations fine, CoarseLevel.At there, double[][] covariance) {
        static Runs of(CoarseLevel coarse, Observations fine) {
            CoarseLevel.At there = coarse.at(fine.points());
            return new Runs(
                    coarse,
                    coarse.frame(),
                    fine,
                    there,
                    IntStream.range(0, fine.size())
                            .mapToObj(i -> there.covarianceWith(there, i, 1))
                            .toArray(double[][]::new));
        }

        /** The trend's two functions. Both outputs are taken from their first run, so that one far from 0 loses no accuracy. */
        double[][] basis(CoarseLevel.At at) {
            double[] ones = new double[at.values().length];
            Arrays.fill(ones, 1);
            return new double[][] {
                ones,
                Arrays.stream(at.values())
                        .map(value -> value - there.values()[0])
                        .toArray()
            };
        }
    }

    /** @throws CannotFitException if the coarse level has one value at all the fine runs */
    JoinedSystem(Runs runs, Parameters parameters, double ratio) {
        this.runs = runs;
        this.parameters = parameters;
        this.ratio = ratio;
        scaled = runs.frame.inLengthScales(runs.fine.points(), parameters.ranges());
        double[][] matrix = new double[runs.fine.size()][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = KERNEL.correlations(Rows.column(scaled, i, 1), scaled, i + 1);
            Rows.scale(matrix[i], parameters.variance());
            Rows.addScaled(matrix[i], ratio * ratio, runs.covariance[i]);
            matrix[i][i] += parameters.noiseVariance() + runs.fine.noiseVariance(i);
        }
        double size = parameters.variance() + Math.pow(runs.fine.spread(), 2);
        double added = Posterior.ROUNDING * size;
        Optional<Cholesky> found = factorised(matrix, added);
        while (found.isEmpty() && added < MOST_NUGGET * size) {
            added *= 100;
            found = factorised(matrix, added);
        }
        nugget = added;
        factor = found.orElseThrow(() -> new CannotFitException("the levels' covariance is not positive definite"));
        trend = new ThinQr(
                Stream.of(runs.basis(runs.there)).map(factor::solveLower).toArray(double[][]::new));
        residual = factor.solveLower(Arrays.stream(runs.fine.values())
                .map(value -> value - runs.fine.value(0))
                .toArray());
        trendCoordinates = trend.removeSpan(residual);
    }

    private static Optional<Cholesky> factorised(double[][] matrix, double nugget) {
        double[][] lifted = Stream.of(matrix).map(double[]::clone).toArray(double[][]::new);
        IntStream.range(0, lifted.length).forEach(i -> lifted[i][i] += nugget);
        return Cholesky.of(lifted, 0.5 * nugget);
    }

    /** The estimate of ρ by generalised least squares. */
    double estimatedRatio() {
        double[][] unit = {{0}, {1}};
        trend.solveTransposedInPlace(unit);
        return Rows.dot(trendCoordinates, Rows.column(unit, 0, 1));
    }

    /** That estimate, in its standard errors. */
    double ratioScore() {
        return trendCoordinates[1];
    }

    /** −2 times the restricted log-likelihood, up to a constant. */
    double deviance() {
        return factor.logDeterminant() + trend.logGramDeterminant() + Rows.dot(residual, residual);
    }

    double noiseVariance(int run) {
        return parameters.noiseVariance() + runs.fine.noiseVariance(run) + nugget;
    }

    /** Each fine run from the other fine runs and all the coarse ones (Dubrule, 1983). */
    Prediction leaveOneOut() {
        double[][] inverse = factor.inverse();
        double[] precision = IntStream.range(0, inverse.length)
                .mapToDouble(i -> inverse[i][i])
                .toArray();
        IntStream.range(0, trend.size())
                .forEach(k -> Rows.addSquares(precision, -1, factor.solveUpper(trend.direction(k))));
        // A run that alone determines ρ has a precision of 0, apart from rounding.
        Arrays.setAll(precision, i -> Math.max(precision[i], Posterior.LEAST_JITTER * inverse[i][i]));
        double[] dual = factor.solveUpper(residual);
        return new Prediction(
                IntStream.range(0, dual.length)
                        .mapToDouble(i -> runs.fine.value(i) - dual[i] / precision[i])
                        .toArray(),
                IntStream.range(0, dual.length)
                        .mapToDouble(i -> 1 / precision[i] - noiseVariance(i))
                        .toArray());
    }
}
