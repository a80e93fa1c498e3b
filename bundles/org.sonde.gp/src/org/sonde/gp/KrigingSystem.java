package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/**
 * The factorised equations of universal kriging, in units of the prior's variance. With C = L Lᵀ the correlation of
 * the observations, noise included, and F the trend's basis, L⁻¹F = Q R gives generalised least squares without
 * forming FᵀC⁻¹F. The arrays are shared within this package, and never changed.
 */
final class KrigingSystem {
    private static final double MOST_NUGGET = 1e-4;
    private static final int MOST_LIFTS = 24;

    final Prior prior;
    final Observations observations;
    final Frame frame;
    final double nugget;

    /**
     * γ, where C stands for C + γ F Fᵀ. A generalised covariance is positive definite only on contrasts, and for a large enough γ
     * that sum is positive definite on all vectors (Finsler's lemma), with the same kriging weights. 0 for a correlation.
     */
    final double lift;

    /** The observations' coordinates divided by the length scales, one array per input. */
    final double[][] scaled;

    /** The same, one array per run. */
    final double[][] scaledRuns;

    final Cholesky factor;
    final ThinQr trend;

    /** Subtracted from the values before solving, so that an output far from 0 loses no accuracy. */
    final double offset;

    /** Qᵀ L⁻¹ y. */
    final double[] trendCoordinates;

    /** L⁻¹ (y − F β). */
    final double[] residual;

    private KrigingSystem(
            Prior prior, Observations observations, Frame frame, double nugget, double lift, Cholesky factor) {
        this.lift = lift;
        this.prior = prior;
        this.observations = observations;
        this.frame = frame;
        this.nugget = nugget;
        this.factor = factor;
        scaled = frame.inLengthScales(observations.points(), prior.parameters().ranges());
        scaledRuns = Points.ofColumns(scaled).rows().toArray(double[][]::new);
        trend = new ThinQr(Arrays.stream(basis(observations.points()))
                .map(factor::solveLower)
                .toArray(double[][]::new));
        double[] values = observations.values();
        offset = prior.trend() == Trend.ZERO ? 0 : values[0];
        residual = factor.solveLower(
                Arrays.stream(values).map(value -> value - offset).toArray());
        trendCoordinates = trend.removeSpan(residual);
    }

    /** Factorises with the given nugget. If that fails, it uses the first larger nugget that works. */
    static KrigingSystem of(Prior prior, Observations observations, double leastNugget) {
        if (observations.size() == 0) {
            throw new CannotFitException("no run has a result");
        }
        Frame frame = new Frame(observations);
        double[][] scaled =
                frame.inLengthScales(observations.points(), prior.parameters().ranges());
        double[][] matrix = new double[observations.size()][];
        Arrays.setAll(matrix, i -> prior.kernel().correlations(Rows.column(scaled, i, 1), scaled, i + 1));
        ObjIntConsumer<double[]> structure = prior.structure().amongRuns(observations.points());
        IntStream.range(0, matrix.length).forEach(i -> structure.accept(matrix[i], i));
        double lift = prior.atZero() == 0 ? lift(matrix, prior.trend().basis(frame.inSpans(observations.points()))) : 0;
        double[] diagonal = IntStream.range(0, matrix.length)
                .mapToDouble(i -> lift > 0 ? matrix[i][i] : 1)
                .toArray();
        for (double nugget = leastNugget;
                nugget < MOST_NUGGET;
                nugget = Math.max(Posterior.LEAST_JITTER, 100 * nugget)) {
            for (int i = 0; i < matrix.length; i++) {
                matrix[i][i] = diagonal[i] + noiseShare(prior, observations, i) + nugget;
            }
            Optional<Cholesky> factor = Cholesky.of(matrix, leastPivot(nugget));
            if (factor.isPresent()) {
                return new KrigingSystem(prior, observations, frame, nugget, lift, factor.get());
            }
        }
        throw new CannotFitException("the kernel is not positive definite on these runs");
    }

    /**
     * Adds γ F Fᵀ to the matrix, and returns γ: twice the first value, in a doubling series, that makes the matrix positive
     * definite.
     */
    private static double lift(double[][] matrix, double[][] basis) {
        double size = Math.max(
                Arrays.stream(matrix)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow(),
                1e-6);
        double lift = 0;
        boolean enough = false;
        for (int round = 0; round < MOST_LIFTS && !enough; round++) {
            double[][] regularised = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
            double more = lift == 0 ? size : lift;
            for (int i = 0; i < matrix.length; i++) {
                // Runs that nearly coincide must not raise γ. The nugget handles them later.
                regularised[i][i] += 1e-9 * size;
                Rows.addCombination(matrix[i], Rows.column(basis, i, more), basis);
            }
            enough = Cholesky.of(regularised, 0).isPresent();
            lift += more;
        }
        return lift;
    }

    /** The system with one more observation. The factor gains a row, unless the point needs a larger nugget. */
    KrigingSystem with(double[] point, double value) {
        Observations more = observations.with(point, value);
        if (!isPlain()) {
            return of(prior, more, nugget);
        }
        int last = observations.size();
        double[][] moreScaled =
                frame.inLengthScales(more.points(), prior.parameters().ranges());
        double[] row = prior.kernel().correlations(Rows.column(moreScaled, last, 1), moreScaled, last + 1);
        row[last] = 1 + noiseShare(prior, more, last) + nugget;
        return factor.extendedBy(row, leastPivot(nugget))
                .map(extended -> new KrigingSystem(prior, more, frame, nugget, lift, extended))
                .orElseGet(() -> of(prior, more, nugget));
    }

    /** The system for other values at the same runs, with no new factorisation. */
    KrigingSystem withValues(double[] values) {
        return new KrigingSystem(
                prior,
                observations.replaced(
                        values,
                        IntStream.range(0, values.length)
                                .mapToDouble(observations::noiseVariance)
                                .toArray()),
                frame,
                nugget,
                lift,
                factor);
    }

    /** This system, with its prior adjusted if necessary so that a run can be added at the point. */
    KrigingSystem readyFor(double[] point) {
        Prior changed = prior.structure().readyFor(point, prior);
        return changed == prior ? this : new KrigingSystem(changed, observations, frame, nugget, lift, factor);
    }

    /** Whether the covariance is a stationary correlation and nothing more, which allows faster formulas. */
    boolean isPlain() {
        return lift == 0 && prior.structure().isStationary();
    }

    /** In exact arithmetic no pivot is below the nugget, so one that is far below it is rounding error. */
    private static double leastPivot(double nugget) {
        return 0.5 * Math.max(nugget, Posterior.LEAST_JITTER);
    }

    private static double noiseShare(Prior prior, Observations observations, int index) {
        return (prior.parameters().noiseVariance() + observations.noiseVariance(index))
                / prior.parameters().variance();
    }

    double noiseShare(int index) {
        return noiseShare(prior, observations, index);
    }

    double[][] basis(Points points) {
        List<Integer> terms = observations.scale().terms();
        if (!terms.isEmpty()) {
            double[][] columns = frame.inSpans(points);
            return Stream.concat(
                            Stream.of(prior.trend().basis(columns)),
                            IntStream.range(0, terms.size() / 2)
                                    .mapToObj(k ->
                                            TermsCandidate.values(columns, terms.get(2 * k), terms.get(2 * k + 1))))
                    .toArray(double[][]::new);
        }
        // A constant needs only the number of points, and logarithms of the inputs are costly.
        return prior.trend()
                .basis(
                        prior.trend().size(points.dimension()) > 1
                                ? frame.inSpans(points)
                                : new double[][] {new double[points.size()]});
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
