package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * The law of one process at some points. Its covariance is σ² (r − v·v′ + w·w′), with one number stored for each pair
 * of a point and a run.
 */
public final class KrigedJoint implements JointNormal {
    /** To look ahead, a run this share of the runs' extent away stands for a derivative. */
    private static final double NEAR = 0.02;
    /** Beyond this, it takes too long, and the value alone ranks the candidates. */
    private static final int MOST_ROWS_TO_LOOK_AHEAD = 400;

    private final KrigingSystem system;
    private final Points points;
    final double[][] scaled;
    final Optional<JointNormal> base;

    /** v = L⁻¹ r(x), one row for each row of the runs. */
    final double[][] explained;

    /** w = R⁻ᵀ f(x) − Qᵀ v, one row for each coefficient of the trend. */
    final double[][] trendError;

    /** √γ f(x). {@link KrigingSystem#lift} adds its products to the covariance, so they are subtracted here. */
    final double[][] lifted;

    private final Marginals marginals;

    public KrigedJoint(KrigingSystem system, Points points) {
        this.system = system;
        this.points = points;
        double variance = system.parameters.variance();
        scaled = system.scale(points);
        base = system.prior.base().map(law -> law.apply(points));
        explained = new double[system.runs.rows()][];
        system.partials.withValues(explained, scaled);
        for (int run = 0; run < system.runs.size(); run++) {
            explained[run] = prior(system.scaledRuns[run], system.base, run);
        }
        system.factor.solveLowerInPlace(explained);
        trendError = system.basis(points, base);
        system.trend.solveTransposedInPlace(trendError);
        double[] means = new double[points.size()];
        Rows.addCombination(means, system.residual, explained);
        Rows.addCombination(means, system.trendCoordinates, trendError);
        Arrays.setAll(means, i -> means[i] + system.offset);
        double[] variances = new double[means.length];
        Arrays.fill(variances, system.lift > 0 ? 0 : 1);
        base.ifPresent(
                law -> Rows.addScaled(variances, 1 / variance, law.marginals().variances()));
        lifted = system.lift > 0 ? system.basis(points, base) : new double[0][];
        for (double[] row : lifted) {
            Rows.scale(row, Math.sqrt(system.lift));
            Rows.addSquares(variances, -1, row);
        }
        for (double[] row : explained) {
            Rows.addSquares(variances, -1, row);
        }
        for (int k = 0; k < trendError.length; k++) {
            double[] direction = system.trend.directions()[k];
            Rows.addCombination(trendError[k], Rows.of(direction.length, i -> -direction[i]), explained);
            Rows.addSquares(variances, 1, trendError[k]);
        }
        Rows.scale(variances, variance);
        marginals = new Marginals(means, variances);
    }

    /** The prior correlation of the points with another, which has this index in the law of its base. */
    private double[] prior(double[] other, Optional<JointNormal> otherBase, int index) {
        double[] row = system.prior.kernel().correlations(other, scaled, scaled[0].length);
        if (base.isPresent()) {
            Rows.addScaled(
                    row, 1 / system.parameters.variance(), base.get().covariances(otherBase.orElseThrow(), index));
        }
        return row;
    }

    @Override
    public Marginals marginals() {
        return marginals;
    }

    /** The means if the runs had other values, which are given by their {@link KrigingSystem#meanWeights}. */
    public double[][] meansOf(double[][] weights) {
        double[][] means = new double[weights.length][marginals.size()];
        Rows.addCombinations(
                means,
                weights,
                Stream.concat(Stream.of(explained), Stream.of(trendError)).toArray(double[][]::new));
        return means;
    }

    @Override
    public double[] covariances(JointNormal there, int point) {
        if (!(there instanceof KrigedJoint other) || other.system != system) {
            throw new IllegalArgumentException("The predictions come from different posteriors");
        }
        double[] row = prior(Rows.column(other.scaled, point, 1), other.base, point);
        Rows.addCombination(row, Rows.column(other.explained, point, -1), explained);
        Rows.addCombination(row, Rows.column(other.trendError, point, 1), trendError);
        Rows.addCombination(row, Rows.column(other.lifted, point, -1), lifted);
        Rows.scale(row, system.parameters.variance());
        return row;
    }

    @Override
    public double[][] updatesFromDerivatives(JointNormal there, int point) {
        List<Partial> expected = system.expected;
        if (expected.isEmpty() || system.runs.rows() > MOST_ROWS_TO_LOOK_AHEAD) {
            return new double[0][];
        }
        double[] centre = ((KrigedJoint) there).points.row(point);
        KrigedJoint near = new KrigedJoint(
                system,
                Points.of(
                        centre.length,
                        Lists.concat(
                                List.of(centre),
                                Lists.map(
                                        expected,
                                        each -> Rows.with(
                                                centre,
                                                each.coordinate(),
                                                centre[each.coordinate()]
                                                        + NEAR * system.frame.span(each.coordinate()))))));
        double noise = NEAR
                * NEAR
                * (Moments.mean(Rows.of(expected, Partial::noise)) + system.nugget * system.parameters.variance());
        double[][] rows = new Innovations(noise, innovations().negligible())
                .of(
                        IntStream.rangeClosed(0, expected.size()).toArray(),
                        near.marginals::variance,
                        run -> near.covariances(near, run),
                        run -> covariances(near, run));
        return Arrays.copyOfRange(rows, 1, rows.length);
    }

    /**
     * Conditions another normal variable on the runs.
     *
     * @param prior its covariances, before any run, with these points and then with the runs; and last its variance
     * @return its covariances with these points, and last its variance
     */
    public double[] condition(double[] prior) {
        int size = marginals.size();
        double[] solved = system.factor.solveLower(Rows.of(explained.length, run -> -prior[size + run]));
        double[] alongTrend =
                Rows.of(trendError.length, k -> Rows.dot(system.trend.directions()[k], solved));
        double[] covariances = Arrays.copyOf(prior, size);
        Rows.addCombination(covariances, solved, explained);
        Rows.addCombination(covariances, alongTrend, trendError);
        double removed = Rows.dot(solved, solved) - Rows.dot(alongTrend, alongTrend);
        return Rows.append(covariances, prior[prior.length - 1] - removed / system.parameters.variance());
    }

    @Override
    public Innovations innovations() {
        double variance = system.parameters.variance();
        double inherited = base.map(law -> law.innovations().negligible()).orElse(0.0);
        return new Innovations(
                system.nextNoise() + system.nugget * variance,
                KrigingSystem.ROUNDING * Math.max(1, system.lift) * variance + inherited);
    }
}
