package org.sonde.gp;

import java.util.Arrays;
import java.util.Optional;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/**
 * The factorised equations of universal kriging, in units of the prior's variance. With C = L Lᵀ the correlation of
 * the observations, noise included, and F the trend's basis, L⁻¹F = Q R gives generalised least squares without
 * forming FᵀC⁻¹F. The arrays are shared within this package, and never changed.
 */
final class KrigingSystem {
    private static final double MOST_JITTER = 1e-4;

    final Prior prior;
    final Observations observations;
    final Frame frame;
    final double jitter;

    /** The observations' coordinates over their ranges, one array an input. */
    final double[][] scaled;

    final Cholesky factor;
    final ThinQr trend;

    /** Taken off the values before solving, so that an output far from 0 keeps its digits. */
    final double offset;

    /** Qᵀ L⁻¹ y. */
    final double[] trendCoordinates;

    /** L⁻¹ (y − F β). */
    final double[] residual;

    private KrigingSystem(Prior prior, Observations observations, Frame frame, double jitter, Cholesky factor) {
        this.prior = prior;
        this.observations = observations;
        this.frame = frame;
        this.jitter = jitter;
        this.factor = factor;
        scaled = frame.inRanges(observations.points(), prior.parameters().ranges());
        trend = new ThinQr(Arrays.stream(basis(observations.points()))
                .map(factor::solveLower)
                .toArray(double[][]::new));
        double[] values = observations.values();
        offset = prior.trend() == Trend.ZERO ? 0 : values[0];
        residual = factor.solveLower(
                Arrays.stream(values).map(value -> value - offset).toArray());
        trendCoordinates = trend.removeSpan(residual);
    }

    /** Factorises with the given jitter, or else with the first greater one that works. */
    static KrigingSystem of(Prior prior, Observations observations, double leastJitter) {
        if (observations.size() == 0) {
            throw new CannotFitException("no run has a result");
        }
        Frame frame = new Frame(observations.points());
        double[][] scaled =
                frame.inRanges(observations.points(), prior.parameters().ranges());
        double[][] matrix = new double[observations.size()][];
        Arrays.setAll(matrix, i -> prior.kernel().correlations(Rows.column(scaled, i, 1), scaled, i + 1));
        for (double jitter = leastJitter;
                jitter < MOST_JITTER;
                jitter = Math.max(Posterior.LEAST_JITTER, 100 * jitter)) {
            for (int i = 0; i < matrix.length; i++) {
                matrix[i][i] = 1 + noiseShare(prior, observations, i) + jitter;
            }
            Optional<Cholesky> factor = Cholesky.of(matrix, leastPivot(jitter));
            if (factor.isPresent()) {
                return new KrigingSystem(prior, observations, frame, jitter, factor.get());
            }
        }
        throw new CannotFitException("the kernel is not positive definite on these runs");
    }

    /** The system with one more observation. The factor gains a row, unless the point calls for more jitter. */
    KrigingSystem with(double[] point, double value) {
        Observations more = observations.with(point, value);
        int last = observations.size();
        double[][] moreScaled = frame.inRanges(more.points(), prior.parameters().ranges());
        double[] row = prior.kernel().correlations(Rows.column(moreScaled, last, 1), moreScaled, last + 1);
        row[last] = 1 + noiseShare(prior, more, last) + jitter;
        return factor.extendedBy(row, leastPivot(jitter))
                .map(extended -> new KrigingSystem(prior, more, frame, jitter, extended))
                .orElseGet(() -> of(prior, more, jitter));
    }

    /** In exact arithmetic no pivot is below the jitter, so one that is far below it is rounding error. */
    private static double leastPivot(double jitter) {
        return 0.5 * Math.max(jitter, Posterior.LEAST_JITTER);
    }

    private static double noiseShare(Prior prior, Observations observations, int index) {
        return (prior.parameters().noiseVariance() + observations.noiseVariance(index))
                / prior.parameters().variance();
    }

    double noiseShare(int index) {
        return noiseShare(prior, observations, index);
    }

    double[][] basis(Points points) {
        return prior.trend().basis(frame.inSpans(points));
    }

    /** C⁻¹ (y − F β). */
    double[] dualWeights() {
        return factor.solveUpper(residual);
    }

    /** The lower triangle of C⁻¹ − C⁻¹F (FᵀC⁻¹F)⁻¹ FᵀC⁻¹, the precision of what the trend cannot explain. */
    double[][] contrastPrecision() {
        double[][] precision = factor.inverse();
        double[][] directions = new double[trend.size()][];
        Arrays.setAll(directions, k -> factor.solveUpper(trend.direction(k)));
        for (int i = 0; i < precision.length; i++) {
            Rows.addCombination(precision[i], Rows.column(directions, i, -1), directions);
        }
        return precision;
    }
}
