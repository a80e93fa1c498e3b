package org.sonde.numerics.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Minimises gᵀd + ½ dᵀH d where aᵀd + c ≤ 0 for each row a. It solves the dual, whose variables are the multipliers and
 * have only bounds, by an active set (Stark and Parker, 1995). A finite bound on a multiplier is the price of breaking
 * that row, so rows that contradict each other still give a step.
 */
final class QuadraticProgram {
    /** Added to the dual's diagonal, as a share of it, because rows may depend on each other. */
    private static final double RIDGE = 1e-11;

    private static final double NEGLIGIBLE = 1e-11;

    private final Cholesky hessian;
    private final double[] gradient;
    private final double[][] rows;
    private final double[] values;
    private final double[] prices;
    private final double[][] dual;
    private final double[] multipliers;

    /** Solves the program. Each row should have the length 1, or 0. */
    QuadraticProgram(Cholesky hessian, double[] gradient, double[][] rows, double[] values, double[] prices) {
        this.hessian = hessian;
        this.gradient = hessian.solveLower(gradient);
        this.rows = Stream.of(rows).map(hessian::solveLower).toArray(double[][]::new);
        this.values = values;
        this.prices = prices;
        multipliers = new double[rows.length];
        dual = new double[rows.length][];
        solve();
    }

    double[] step() {
        return hessian.solveUpper(whitenedStep());
    }

    double multiplier(int row) {
        return multipliers[row];
    }

    private double[] whitenedStep() {
        double[] step = gradient.clone();
        Rows.addCombination(step, multipliers, rows);
        Rows.scale(step, -1);
        return step;
    }

    /** By how much the present step breaks each row. It is the dual's slope. */
    private double[] excesses() {
        double[] step = whitenedStep();
        return IntStream.range(0, rows.length)
                .mapToDouble(k -> values[k] + Rows.dot(rows[k], step))
                .toArray();
    }

    private void solve() {
        List<Integer> free = new ArrayList<>();
        for (int round = 0; round < 5 * rows.length; round++) {
            double[] losses = excesses();
            Arrays.setAll(
                    losses,
                    k -> free.contains(k) || Rows.dot(rows[k], rows[k]) == 0
                            ? 0
                            : multipliers[k] > 0 ? losses[k] : -losses[k]);
            int next = Ranks.least(losses);
            if (!(losses[next] < -NEGLIGIBLE)) {
                return;
            }
            dual[next] = Stream.of(rows)
                    .mapToDouble(row -> Rows.dot(row, rows[next]))
                    .toArray();
            dual[next][next] *= 1 + RIDGE;
            free.add(next);
            boolean blocked = true;
            while (blocked && !free.isEmpty()) {
                blocked = advance(free);
            }
        }
    }

    /**
     * Newton's step in the free multipliers. Returns whether it ended at a bound, whose multiplier is then no longer
     * free.
     */
    private boolean advance(List<Integer> free) {
        double[] excesses = excesses();
        double[] slopes = free.stream().mapToDouble(k -> excesses[k]).toArray();
        double[] newton = Cholesky.of(
                        free.stream()
                                .map(k -> free.stream()
                                        .mapToDouble(other -> dual[k][other])
                                        .toArray())
                                .toArray(double[][]::new),
                        0)
                .map(factor -> factor.solveUpper(factor.solveLower(slopes)))
                .orElseGet(() -> new double[slopes.length]);
        double[] ends = new double[newton.length];
        Arrays.setAll(ends, i -> newton[i] > 0 ? prices[free.get(i)] : 0);
        double[] lengths = new double[newton.length];
        Arrays.setAll(lengths, i -> newton[i] == 0 ? 1 : (ends[i] - multipliers[free.get(i)]) / newton[i]);
        int first = Ranks.least(lengths);
        for (int i = 0; i < newton.length; i++) {
            multipliers[free.get(i)] += Math.min(1, lengths[first]) * newton[i];
        }
        if (lengths[first] < 1) {
            multipliers[free.remove(first)] = ends[first];
        }
        return lengths[first] < 1;
    }
}
