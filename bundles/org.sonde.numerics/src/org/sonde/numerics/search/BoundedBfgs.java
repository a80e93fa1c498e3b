package org.sonde.numerics.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;

/**
 * Minimises a smooth function of a few dozen variables in a box, by BFGS on the variables that are not at an active
 * bound, with projected backtracking. Variables should be of order 1. Hipparchus has no quasi-Newton method with
 * bounds.
 */
public final class BoundedBfgs {
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 12;
    private static final double LONGEST_STEP = 2;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private final double[] lower;
    private final double[] upper;
    private final double tolerance;

    /** The search ends when both the actual and the predicted decrease of a step are below {@code tolerance}. */
    public BoundedBfgs(double[] lower, double[] upper, double tolerance) {
        this.lower = lower.clone();
        this.upper = upper.clone();
        this.tolerance = tolerance;
    }

    public Slope minimise(Function<double[], Slope> function, double[] start) {
        return minimise(function, start, CommonOps_DDRM.identity(start.length));
    }

    /** The same from a positive definite guess of the Hessian, which is overwritten. */
    public Slope minimise(Function<double[], Slope> function, double[] start, DMatrixRMaj hessian) {
        Slope current = function.apply(along(start, start, 0));

        for (int iteration = 0; iteration < MOST_ITERATIONS && Double.isFinite(current.value()); iteration++) {
            double[] direction = newtonStep(current, hessian);
            double expectedDecrease = -0.5 * Rows.dot(direction, current.gradient());
            Optional<Slope> next = expectedDecrease > 0 ? backtrack(function, current, direction) : Optional.empty();
            if (next.isEmpty()) {
                break;
            }
            double decrease = current.value() - next.get().value();
            DampedBfgs.update(
                    hessian,
                    DampedBfgs.difference(next.get().point(), current.point()),
                    DampedBfgs.difference(next.get().gradient(), current.gradient()));
            current = next.get();
            if (Math.max(decrease, expectedDecrease) < tolerance) {
                break;
            }
        }
        return current;
    }

    private double[] newtonStep(Slope at, DMatrixRMaj hessian) {
        double[] x = at.point();
        double[] gradient = at.gradient();
        int[] free = IntStream.range(0, x.length)
                .filter(i -> gradient[i] > 0 ? x[i] > lower[i] : x[i] < upper[i])
                .toArray();
        double[][] reduced = new double[free.length][];
        Arrays.setAll(
                reduced,
                k -> Arrays.stream(free)
                        .mapToDouble(j -> hessian.get(free[k], j))
                        .toArray());
        double[] descent = Arrays.stream(free).mapToDouble(i -> -gradient[i]).toArray();
        double[] step = Cholesky.of(reduced, 0)
                .map(factor -> factor.solveUpper(factor.solveLower(descent)))
                .orElse(descent);
        double[] direction = new double[x.length];
        for (int k = 0; k < free.length; k++) {
            direction[free[k]] = step[k];
        }
        return direction;
    }

    private Optional<Slope> backtrack(Function<double[], Slope> function, Slope from, double[] direction) {
        double length = Math.min(
                1, LONGEST_STEP / Arrays.stream(direction).map(Math::abs).max().orElseThrow());
        for (int halving = 0; halving < MOST_HALVINGS; halving++, length /= 2) {
            Slope trial = function.apply(along(from.point(), direction, length));
            double predictedChange = Rows.dot(DampedBfgs.difference(trial.point(), from.point()), from.gradient());
            if (trial.value() < from.value() + SUFFICIENT_DECREASE * Math.min(predictedChange, 0)) {
                return Optional.of(trial);
            }
            // A shorter step could gain far less than the tolerance.
            if (predictedChange < 0 && -predictedChange < 0.1 * tolerance) {
                break;
            }
        }
        return Optional.empty();
    }

    private double[] along(double[] from, double[] direction, double length) {
        double[] point = new double[from.length];
        Arrays.setAll(point, i -> Math.max(lower[i], Math.min(upper[i], from[i] + length * direction[i])));
        return point;
    }
}
