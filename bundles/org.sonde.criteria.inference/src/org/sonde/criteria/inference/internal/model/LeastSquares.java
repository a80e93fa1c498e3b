package org.sonde.criteria.inference.internal.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.criteria.inference.internal.errors.ErrorKeys;
import org.sonde.criteria.inference.internal.errors.Errors;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Models;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.Differences;
import org.sonde.numerics.special.Normal;

/**
 * The least-squares fit on the model's mean, by Levenberg and Marquardt's method from the best run. It works in the
 * normal scores of the priors. A sampler would take far longer, and follows a narrow valley less well.
 */
public final class LeastSquares {
    private static final int ROUNDS = 5;
    private static final int MOST_STEPS = 50;
    private static final int DAMPINGS = 15;
    private static final int STEPS_WITH_ONE_SLOPE = 4;
    private static final double DIFFERENCE = 1e-3;
    private static final double LARGEST_SCORE = 5;

    /** The search ends when chi-square falls by less than this. */
    private static final double SETTLED = 1e-3;

    /** The weight of the score of a range. It keeps a parameter that has no effect from going to a bound. */
    private static final double OF_A_RANGE = 0.01;

    private final Emulator emulator;
    private final Misfit misfit;
    private final double[] priors;
    private final double[] scores;

    private LeastSquares(Emulator emulator, InputSpace space, Models models) {
        this.emulator = emulator;
        misfit = new Misfit(emulator, space, models);
        priors = Rows.at(misfit.varying(), j -> space.inputs().get(j).law().isPresent() ? 1 : OF_A_RANGE);
        Points starts = misfit.scoresOf(
                Points.of(space.dimension(), Lists.map(emulator.runs(), Run::inputs)), LARGEST_SCORE / 2);
        double[] costs = costs(starts);
        double[] point = starts.row(Ranks.least(costs));
        double cost = Rows.min(costs);
        for (int step = 0; step < MOST_STEPS; step++) {
            Points tried = steps(point);
            double[] there = costs(tried);
            if (!(Rows.min(there) < cost - SETTLED)) {
                break;
            }
            cost = Rows.min(there);
            point = tried.row(Ranks.least(there));
        }
        scores = point;
    }

    /**
     * Finds the fit and the measurements' errors in turn, until they agree.
     *
     * @throws org.sonde.gp.CannotFitException if the runs do not determine a model
     */
    public static LeastSquares of(MeasurementTable table, ErrorKeys keys, InputSpace space, Models models) {
        List<Errors> errors = Lists.map(table.outputs(), Errors::first);
        Emulator emulator = Emulator.of(table, errors, space, models);
        for (int round = 1; ; round++) {
            LeastSquares fit = new LeastSquares(emulator, space, models);
            List<Errors> before = errors;
            List<Errors> after = round < ROUNDS ? fit.errors(before, keys) : before;
            if (IntStream.range(0, after.size()).allMatch(k -> after.get(k).isLike(before.get(k)))) {
                return fit;
            }
            errors = after;
            emulator = emulator.with(errors);
        }
    }

    private List<Errors> errors(List<Errors> before, ErrorKeys keys) {
        List<Map<String, double[]>> around = Lists.map(
                misfit.inputs(Differences.stencil(scores, j -> DIFFERENCE)).rows(), emulator::fitted);
        return Lists.map(before, errors -> {
            List<double[]> values = Lists.map(
                    around,
                    all -> Objects.requireNonNull(all.get(errors.output().name())));
            List<double[]> slopes = Lists.of(
                    scores.length,
                    j -> Rows.of(
                            errors.output().size(),
                            i -> (values.get(2 * j)[i] - values.get(2 * j + 1)[i]) / (2 * DIFFERENCE)));
            return errors.near(values.get(2 * scores.length), slopes, emulator.table(), emulator::bestRun, keys);
        });
    }

    /** The sum of squares of a block at one of some points. An estimated error has a least size. */
    private double squares(Block block, double[][] means, int point) {
        int first = emulator.blocks().stream()
                .takeWhile(other -> other != block)
                .mapToInt(other -> other.data().length)
                .sum();
        return block.rest()
                + Rows.sum(block.data().length, k -> Math.pow(block.data()[k] - means[first + k][point], 2))
                + (block.hasKnownErrors() ? 0 : block.count() * Math.pow(block.leastRatio(), 2));
    }

    /** Chi-square and the prior's term. An estimated error is profiled out. */
    private double[] costs(Points points) {
        Points inputs = misfit.inputs(points);
        double[][] means = emulator.predict(inputs).rows();
        return Rows.of(points.size(), i -> {
            double cost = Rows.sum(priors.length, j -> priors[j] * points.get(i, j) * points.get(i, j));
            for (Block block : emulator.blocks()) {
                double squares = squares(block, means, i);
                cost += block.hasKnownErrors() ? squares : block.count() * Math.log(squares);
            }
            return misfit.isPossible(inputs.row(i)) ? cost : Double.POSITIVE_INFINITY;
        });
    }

    /** The slope and the weight of each component at a point, and Fisher's information with the priors'. */
    private record Tangent(double[][] slopes, double[] weights, double[][] curvature) {
        Optional<Cholesky> damped(double share) {
            double largest = Rows.max(Rows.of(curvature.length, j -> curvature[j][j]));
            return Cholesky.of(
                    Rows.matrix(curvature.length, j -> Rows.with(curvature[j], j, curvature[j][j] + share * largest)),
                    0);
        }
    }

    private Tangent tangent(double[] point) {
        int count = point.length;
        double[][] means = emulator.predict(misfit.inputs(Differences.stencil(point, j -> DIFFERENCE)))
                .rows();
        double[][] slopes = Rows.matrix(means, row -> Differences.gradient(row, DIFFERENCE));
        double[] weights = emulator.blocks().stream()
                .flatMapToDouble(block -> {
                    double weight = block.hasKnownErrors() ? 1 : block.count() / squares(block, means, 2 * count);
                    return Arrays.stream(block.data()).map(any -> weight);
                })
                .toArray();
        return new Tangent(
                slopes,
                weights,
                Rows.matrix(
                        count,
                        j -> Rows.of(
                                count,
                                k -> (j == k ? priors[j] : 0)
                                        + Rows.sum(weights.length, c -> weights[c] * slopes[c][j] * slopes[c][k]))));
    }

    /**
     * The Gauss–Newton step, and shorter ones. Each is followed by steps with the same slopes, which bring it back to
     * the floor of a curved valley.
     */
    private Points steps(double[] point) {
        Tangent tangent = tangent(point);
        double[] data = emulator.blocks().stream()
                .flatMapToDouble(block -> Arrays.stream(block.data()))
                .toArray();
        List<Optional<Cholesky>> factors = Lists.of(DAMPINGS, k -> tangent.damped(Math.pow(10, 1 - k)));
        UnaryOperator<Points> step = from -> {
            double[][] there = emulator.predict(misfit.inputs(from)).rows();
            return Points.of(Rows.matrix(DAMPINGS, k -> {
                double[] moved = from.row(k);
                double[] descent = Rows.of(moved.length, j -> -priors[j] * moved[j]);
                Rows.addCombination(
                        descent,
                        Rows.of(data.length, c -> tangent.weights[c] * (data[c] - there[c][k])),
                        tangent.slopes);
                factors.get(k)
                        .ifPresent(factor -> Rows.addScaled(moved, 1, factor.solveUpper(factor.solveLower(descent))));
                return within(moved);
            }));
        };
        return Points.concat(Stream.iterate(Points.of(Rows.matrix(DAMPINGS, k -> point)), step)
                .skip(1)
                .limit(STEPS_WITH_ONE_SLOPE)
                .toList());
    }

    private static double[] within(double[] point) {
        return Rows.map(point, score -> Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, score)));
    }

    /** The inputs at both ends of each score's linearised 95% interval, and at the fit. */
    public Points ends() {
        Optional<double[][]> covariance =
                tangent(scores).damped(Math.pow(10, 1 - DAMPINGS)).map(Cholesky::inverse);
        // A score's own prior has a variance of 1.
        Points ends = Differences.stencil(
                scores,
                j -> Normal.quantile(0.975)
                        * Math.sqrt(
                                Math.min(1, covariance.map(known -> known[j][j]).orElse(1.0))));
        return misfit.inputs(Points.of(Rows.matrix(ends.rows(), LeastSquares::within)));
    }

    public Emulator emulator() {
        return emulator;
    }

    public Misfit misfit() {
        return misfit;
    }

    /** The fit in the scores of the {@link Misfit}, with those of the estimated errors. */
    public double[] scores() {
        double[][] means = emulator.predict(misfit.inputs(Points.of(scores))).rows();
        return DoubleStream.concat(
                        Arrays.stream(scores),
                        emulator.blocks().stream()
                                .filter(block -> !block.hasKnownErrors())
                                .mapToDouble(
                                        block -> Misfit.scoreOf(Math.sqrt(squares(block, means, 0) / block.count()))))
                .toArray();
    }
}
