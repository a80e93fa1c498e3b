package org.sonde.numerics.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/**
 * Minimises a smooth function in a box, under constraints: sequential quadratic programming, with Powell's (1978) merit
 * function and Hessian. Where the constraints cannot be met, it ends where they are broken least. Variables should be
 * of order 1.
 *
 * @param functions gives the objective at a point, and then each constraint, which is met where it is at most 0. An
 *     objective of +∞ rejects the point
 */
public record Sqp(Function<double[], List<Slope>> functions, double[] lower, double[] upper) {
    private static final int MOST_ROUNDS = 3;
    private static final double FLATTENING = 1e-3;
    private static final int MOST_ITERATIONS = 50;
    private static final int MOST_SHORTENINGS = 8;
    private static final int MOST_RESTORATIONS = 6;
    private static final double FIRST_STEP = 0.2;
    private static final double LONGEST_STEP = 0.5;
    private static final double SHORTEST_STEP = 1e-6;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** The steps aim this far inside each constraint, so that they end on its right side. */
    private static final double CLEARANCE = 1e-8;

    /** The price of breaking a constraint by a distance of 1, where the objective's first slope is 1. */
    private static final double PRICE = 1e3;

    /** The functions at a point, with their gradients. */
    private record Iterate(double[] point, double[] values, double[][] gradients) {
        static Iterate of(double[] point, List<Slope> slopes) {
            return new Iterate(
                    point,
                    slopes.stream().mapToDouble(Slope::value).toArray(),
                    slopes.stream().map(Slope::gradient).toArray(double[][]::new));
        }

        boolean isFeasible() {
            return Arrays.stream(values).skip(1).allMatch(value -> value <= 0);
        }

        double steepness(int function) {
            return Math.sqrt(Rows.dot(gradients[function], gradients[function]));
        }

        double[] combined(double[] multipliers) {
            double[] sum = new double[point.length];
            Rows.addCombination(sum, multipliers, gradients);
            return sum;
        }
    }

    /** A step, with the multiplier of the objective and of each constraint. */
    private record Step(double[] direction, double[] multipliers) {}

    /** The local minimum that is reached from a start. */
    public double[] minimise(double[] start) {
        double[] first = along(start, start, 0);
        Iterate current = Iterate.of(first, functions.apply(first));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double steepness = current.steepness(0);
            current = descended(current);
            // An objective that falls through many decades outruns the Hessian, and needs a new scale.
            if (current.steepness(0) >= FLATTENING * steepness) {
                break;
            }
        }
        return restored(current);
    }

    private Iterate descended(Iterate start) {
        Iterate current = start;
        double scale = current.steepness(0) > 0 ? 1 / current.steepness(0) : 1;
        DMatrixRMaj hessian = firstHessian();
        double[] penalties = new double[current.values.length];
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            Step step = step(current, scale, hessian, CLEARANCE);
            Arrays.setAll(
                    penalties,
                    k -> k == 0
                            ? scale
                            : Math.max(1.5 * step.multipliers[k], 0.5 * (penalties[k] + step.multipliers[k])));
            Optional<Iterate> next = backtrack(current, step.direction, penalties);
            if (next.isEmpty()) {
                break;
            }
            DampedBfgs.update(
                    hessian,
                    DampedBfgs.difference(next.get().point, current.point),
                    DampedBfgs.difference(next.get().combined(step.multipliers), current.combined(step.multipliers)));
            current = next.get();
        }
        return current;
    }

    private DMatrixRMaj firstHessian() {
        DMatrixRMaj hessian = CommonOps_DDRM.identity(lower.length);
        CommonOps_DDRM.scale(1 / FIRST_STEP, hessian);
        return hessian;
    }

    /** The iterates approach a curved constraint from outside. Newton's steps take the last one inside, if they can. */
    private double[] restored(Iterate last) {
        Iterate current = last;
        for (int round = 0; round < MOST_RESTORATIONS && !current.isFeasible(); round++) {
            double[] direction = step(current, 0, firstHessian(), CLEARANCE * Math.pow(6, round)).direction;
            double[] point = along(current.point, direction, 1);
            current = Iterate.of(point, functions.apply(point));
        }
        return current.isFeasible() && Double.isFinite(current.values[0]) ? current.point : last.point;
    }

    /** The solution of the quadratic program at a point. {@code scale} multiplies the objective. */
    private Step step(Iterate at, double scale, DMatrixRMaj hessian, double clearance) {
        int count = at.values.length - 1;
        double[][] rows = new double[count + 2 * lower.length][lower.length];
        double[] values = new double[rows.length];
        double[] prices = new double[rows.length];
        double[] factors = new double[count];
        Arrays.fill(prices, Double.POSITIVE_INFINITY);
        for (int k = 0; k < count; k++) {
            factors[k] = at.steepness(k + 1) > 0 ? 1 / at.steepness(k + 1) : 0;
            Rows.addScaled(rows[k], factors[k], at.gradients[k + 1]);
            values[k] = factors[k] * at.values[k + 1] + clearance;
            prices[k] = PRICE;
        }
        for (int j = 0; j < lower.length; j++) {
            rows[count + 2 * j][j] = 1;
            values[count + 2 * j] = -Math.min(LONGEST_STEP, upper[j] - at.point[j]);
            rows[count + 2 * j + 1][j] = -1;
            values[count + 2 * j + 1] = -Math.min(LONGEST_STEP, at.point[j] - lower[j]);
        }
        double[] gradient = at.gradients[0].clone();
        Rows.scale(gradient, scale);
        return Cholesky.of(hessian.get2DData(), 0)
                .map(factor -> new QuadraticProgram(factor, gradient, rows, values, prices))
                .map(program -> new Step(
                        program.step(),
                        IntStream.rangeClosed(0, count)
                                .mapToDouble(k -> k == 0 ? scale : factors[k - 1] * program.multiplier(k - 1))
                                .toArray()))
                .filter(step -> Double.isFinite(Rows.dot(step.direction, step.direction)))
                .orElseGet(() -> new Step(new double[lower.length], new double[count + 1]));
    }

    private Optional<Iterate> backtrack(Iterate from, double[] direction, double[] penalties) {
        double merit = merit(k -> from.values[k], penalties);
        double promised = merit - merit(k -> from.values[k] + Rows.dot(from.gradients[k], direction), penalties);
        double length = 1;
        for (int round = 0; round < MOST_SHORTENINGS && promised > 0; round++, length /= 3) {
            double[] point = along(from.point, direction, length);
            if (Rows.squaredDistance(point, from.point) < SHORTEST_STEP * SHORTEST_STEP) {
                break;
            }
            List<Slope> there = functions.apply(point);
            if (merit(k -> there.get(k).value(), penalties) < merit - SUFFICIENT_DECREASE * length * promised) {
                return Optional.of(Iterate.of(point, there));
            }
        }
        return Optional.empty();
    }

    private static double merit(IntToDoubleFunction values, double[] penalties) {
        double merit = penalties[0] * values.applyAsDouble(0);
        for (int k = 1; k < penalties.length; k++) {
            merit += penalties[k] * Math.max(0, values.applyAsDouble(k));
        }
        return merit;
    }

    private double[] along(double[] from, double[] direction, double length) {
        double[] point = new double[from.length];
        Arrays.setAll(point, i -> Math.max(lower[i], Math.min(upper[i], from[i] + length * direction[i])));
        return point;
    }
}
