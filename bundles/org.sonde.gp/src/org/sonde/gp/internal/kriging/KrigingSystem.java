package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/**
 * The factorised equations of universal kriging, in units of the prior's variance. C = L Lᵀ is the correlation of the
 * runs and their derivatives, noise included, and F is the trend's basis. L⁻¹F = Q R then gives generalised least
 * squares without forming FᵀC⁻¹F. The arrays are shared, and never changed.
 */
public final class KrigingSystem {
    /** The least nugget of an estimated model: a few thousand times the rounding error of a Cholesky pivot. */
    public static final double LEAST_NUGGET = 1e-12;

    /** A posterior variance below this share of the prior's is rounding error. */
    public static final double ROUNDING = 1e-14;

    private static final double MOST_NUGGET = 1e-4;
    private static final int MOST_LIFTS = 24;

    public final GaussianProcess prior;
    public final Hyperparameters parameters;
    public final Dataset runs;
    public final Frame frame;
    public final double nugget;

    /** The kernel's coordinates of the runs: one array for each coordinate, and one for each run. */
    public final double[][] scaled;

    public final double[][] scaledRuns;

    /** L⁻¹ (y − F β). */
    public final double[] residual;

    /** Qᵀ L⁻¹ y. */
    public final double[] trendCoordinates;

    /**
     * γ, where C stands for C + γ F Fᵀ. A generalised covariance is positive definite only on contrasts. For a large γ
     * that sum is positive definite on all vectors (Finsler's lemma), with the same kriging weights. It is 0 for a
     * correlation.
     */
    final double lift;

    /** The law of the prior's base at the runs. */
    final Optional<JointNormal> base;

    final Cholesky factor;
    final ThinQr trend;
    final PartialCovariance partials;
    /** The derivatives of the last run that has some. A new run is expected to have the same kind. */
    final List<Partial> expected;

    /** Subtracted from the values before solving, so that an output far from 0 loses no accuracy. */
    final double offset;

    private final Lazy<double[][]> inSpans;
    private final Lazy<double[]> dual = new Lazy<>(this::solveDual);

    /** The factor of C, with what was added to make it exist. */
    private record Factorisation(Frame frame, Cholesky factor, double nugget, double lift) {}

    private KrigingSystem(GaussianProcess prior, Hyperparameters parameters, Dataset runs, Factorisation found) {
        this.prior = prior;
        this.parameters = parameters;
        this.runs = runs;
        frame = found.frame;
        inSpans = new Lazy<>(() -> found.frame.inSpans(runs.points()));
        factor = found.factor;
        nugget = found.nugget;
        lift = found.lift;
        base = prior.base().map(law -> law.apply(runs.points()));
        scaled = scale(runs.points());
        scaledRuns = Points.ofColumns(scaled).rows().toArray(double[][]::new);
        List<Partial> observed = Lists.filter(runs.partials(), Partial::isObserved);
        expected = Lists.filter(
                observed,
                each -> each.run() == observed.get(observed.size() - 1).run());
        partials = new PartialCovariance(prior, parameters, runs, scaled);
        trend = new ThinQr(Rows.matrix(basisOfRows(), factor::solveLower));
        offset = prior.trend().degree() < 0 ? 0 : runs.value(0);
        residual = factor.solveLower(Rows.of(runs.rows(), i -> runs.value(i) - (i < runs.size() ? offset : 0)));
        trendCoordinates = trend.removeSpan(residual);
    }

    /** Factorises with the given nugget. If that fails, it uses the first larger nugget that works. */
    static KrigingSystem of(GaussianProcess prior, Hyperparameters parameters, Dataset runs, double leastNugget) {
        if (runs.size() == 0) {
            throw new UnderdeterminedException("no run has a result");
        }
        Frame frame = new Frame(runs.points());
        double[][] scaled = frame.inLengthScales(runs.points(), parameters.lengthScales(), prior.ridges());
        double[][] matrix = new double[runs.rows()][];
        for (int i = 0; i < runs.size(); i++) {
            matrix[i] = prior.kernel().correlations(Rows.column(scaled, i, 1), scaled, i + 1);
        }
        new PartialCovariance(prior, parameters, runs, scaled).complete(matrix);
        prior.base().map(law -> law.apply(runs.points())).ifPresent(base -> {
            for (int i = 0; i < matrix.length; i++) {
                Rows.addScaled(matrix[i], 1 / parameters.variance(), base.covariances(base, i));
                matrix[i][i] += base.innovations().negligible() / parameters.variance();
            }
        });
        double lift = prior.kernel().intrinsicOrder() < 0
                ? 0
                : lift(matrix, prior.trend().at(frame.inSpans(runs.points())));
        double[] diagonal = Rows.of(matrix.length, i -> matrix[i][i] + noiseShare(parameters, runs, i));
        for (double nugget = leastNugget; nugget < MOST_NUGGET; nugget = Math.max(LEAST_NUGGET, 100 * nugget)) {
            for (int i = 0; i < matrix.length; i++) {
                matrix[i][i] = diagonal[i] + nugget;
            }
            Optional<Cholesky> factor = Cholesky.of(matrix, leastPivot(nugget));
            if (factor.isPresent()) {
                return new KrigingSystem(prior, parameters, runs, new Factorisation(frame, factor.get(), nugget, lift));
            }
        }
        throw new UnderdeterminedException("the kernel is not positive definite on these runs");
    }

    /** Adds γ F Fᵀ to the matrix, and returns γ. It doubles until the matrix is positive definite, and once more. */
    private static double lift(double[][] matrix, double[][] basis) {
        double size =
                Stream.of(matrix).flatMapToDouble(Arrays::stream).map(Math::abs).reduce(1e-6, Math::max);
        double lift = 0;
        boolean enough = false;
        for (int round = 0; round < MOST_LIFTS && !enough; round++) {
            double[][] regularised = Rows.matrix(matrix, double[]::clone);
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

    /** In exact arithmetic no pivot is below the nugget, so one that is far below it is rounding error. */
    private static double leastPivot(double nugget) {
        return 0.5 * Math.max(nugget, LEAST_NUGGET);
    }

    /** The system with one more run. The factor gains a row, unless the point needs a larger nugget. */
    KrigingSystem with(double[] point, double value) {
        Dataset more = runs.with(point, value);
        double[][] all = scale(more.points());
        double[] row = prior.kernel().correlations(Rows.column(all, runs.size(), 1), all, more.size());
        row[runs.size()] = 1 + nextNoise() / parameters.variance() + nugget;
        return Optional.of(factor)
                .filter(any -> isPlain() && runs.partials().isEmpty())
                .flatMap(known -> known.extendedBy(row, leastPivot(nugget)))
                .map(longer ->
                        new KrigingSystem(prior, parameters, more, new Factorisation(frame, longer, nugget, lift)))
                .orElseGet(() -> of(prior, parameters, more, nugget));
    }

    /** The same with a run that has derivatives too. */
    KrigingSystem with(double[] point, double value, List<Partial> more) {
        return more.isEmpty()
                ? with(point, value)
                : of(prior, parameters, runs.with(point, value).with(Lists.concat(runs.partials(), more)), nugget);
    }

    /** The system for other values at the same runs, with no new factorisation. */
    public KrigingSystem withValues(double[] values) {
        return new KrigingSystem(
                prior, parameters, runs.withValues(values), new Factorisation(frame, factor, nugget, lift));
    }

    /** Whether the covariance is a stationary correlation and nothing more, which allows faster formulas. */
    boolean isPlain() {
        return lift == 0 && base.isEmpty();
    }

    /** The noise variance of a row, as a share of the prior's variance. The estimated noise is of the values alone. */
    double noiseShare(int row) {
        return noiseShare(parameters, runs, row);
    }

    private static double noiseShare(Hyperparameters parameters, Dataset runs, int row) {
        return ((row < runs.size() ? parameters.noiseVariance() : 0) + runs.noise(row)) / parameters.variance();
    }

    /** The noise variance that a new run is expected to have. */
    public double nextNoise() {
        return parameters.noiseVariance() + runs.nextNoise();
    }

    double[][] scale(Points points) {
        return frame.inLengthScales(points, parameters.lengthScales(), prior.ridges());
    }

    /** The trend's functions at some points, where the base has the law {@code there}. */
    double[][] basis(Points points, Optional<JointNormal> there) {
        double[][] rows =
                prior.trend().at(prior.trend().isConstant() ? new double[1][points.size()] : frame.inSpans(points));
        if (there.isEmpty()) {
            return rows;
        }
        double origin = base.orElseThrow().marginals().mean(0);
        double[][] all = Arrays.copyOf(rows, rows.length + 1);
        all[rows.length] = Rows.of(points.size(), i -> there.get().marginals().mean(i) - origin);
        return all;
    }

    /** F: the trend's functions at the runs, and then their derivatives. */
    double[][] basisOfRows() {
        return withPartials(basis(runs.points(), base), prior.trend());
    }

    /** Completes the values of some monomials at the runs with their derivatives. */
    private double[][] withPartials(double[][] atRuns, Monomials monomials) {
        if (runs.partials().isEmpty()) {
            return atRuns;
        }
        List<List<Integer>> factors = monomials.factors(runs.dimension());
        double[][] columns = inSpans.get();
        return Rows.matrix(
                atRuns.length,
                k -> Rows.of(runs.rows(), row -> {
                    if (row < runs.size()) {
                        return atRuns[k][row];
                    }
                    Partial partial = runs.partial(row);
                    return partial.step()
                            / frame.span(partial.coordinate())
                            * Monomials.derivative(columns, factors.get(k), partial.coordinate(), partial.run());
                }));
    }

    /** The estimated trend, f(x)ᵀβ. */
    double[] trendAt(Points points) {
        double[][] basis = basis(points, prior.base().map(law -> law.apply(points)));
        trend.solveTransposedInPlace(basis);
        double[] values = Rows.of(points.size(), i -> offset);
        Rows.addCombination(values, trendCoordinates, basis);
        return values;
    }

    /** The estimate of the trend's last coefficient. */
    public double lastCoefficient() {
        double[][] unit = new double[trend.size()][1];
        unit[unit.length - 1][0] = 1;
        trend.solveTransposedInPlace(unit);
        return Rows.dot(trendCoordinates, Rows.column(unit, 0, 1));
    }

    /** What the trend leaves of L⁻¹y, for any values y of the runs. */
    public double[] unexplained(double[] values) {
        double[] solved = factor.solveLower(values);
        trend.removeSpan(solved);
        return solved;
    }

    /** The same for the product of some inputs. */
    public double[] unexplained(List<Integer> factors) {
        Monomials one = new Monomials(-1, List.of(factors));
        return unexplained(withPartials(one.at(inSpans.get()), one)[0]);
    }

    /** L⁻¹y and then Qᵀ L⁻¹y, for any values y of the runs. See {@link KrigedJoint#meansOf}. */
    public double[] meanWeights(double[] values) {
        double[] solved = factor.solveLower(values);
        return DoubleStream.concat(Arrays.stream(solved), Arrays.stream(trend.removeSpan(solved.clone())))
                .toArray();
    }

    /** C⁻¹ (y − F β). */
    double[] dualWeights() {
        return dual.get();
    }

    private double[] solveDual() {
        return factor.solveUpper(residual);
    }

    /** The lower triangle of C⁻¹ − C⁻¹F (FᵀC⁻¹F)⁻¹ FᵀC⁻¹, the precision of what the trend cannot explain. */
    double[][] contrastPrecision() {
        double[][] precision = factor.inverse();
        double[][] directions = Rows.matrix(trend.directions(), factor::solveUpper);
        for (int i = 0; i < precision.length; i++) {
            Rows.addCombination(precision[i], Rows.column(directions, i, -1), directions);
        }
        return precision;
    }
}
