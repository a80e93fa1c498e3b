package org.sonde.criteria.inference.internal.errors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.sampling.Ranks;

/**
 * Finds the readings that no fit explains, by Rosner's (1983) test on the linearised fit. The worst reading is removed
 * in turn, so that bad readings do not hide each other.
 */
final class Outliers {
    /**
     * Good readings have heavier tails than a normal law, and are taken to follow Student's with this freedom. An
     * estimated error gets more doubt: a bad reading that is kept only widens its intervals.
     */
    private static final double OF_A_KNOWN_ERROR = 20;

    private static final double OF_AN_ESTIMATE = 5;

    /** The chance that good readings give any outlier. */
    private static final double SIGNIFICANCE = 0.01;

    /** The search ends at a reading that is within this many deviations, or when a quarter of the freedom is gone. */
    private static final double ORDINARY = 2.5;

    /** An outlier is this many times as far off as three of its four neighbours. Otherwise the curve has a feature. */
    private static final double ISOLATED = 3;

    private final Measured output;

    /** In units of the errors. That of a removed reading is its distance from the fit to the others. */
    private final double[] residuals;

    private final double[] leverages;

    /** The hat matrix is the sum of the outer product of each of these with itself. */
    private final List<double[]> hat = new ArrayList<>();

    private final List<Integer> removed = new ArrayList<>();
    private final BitSet isRemoved = new BitSet();

    /** The shared terms of {@code fit} are all that a fit can change. */
    Outliers(Measured output, double[] misfit, Covariance fit) {
        this.output = output;
        residuals = fit.ownPart(misfit);
        leverages = fit.leverages();
        for (int k = 0; k < fit.axes().length; k++) {
            double root = fit.sizes()[k] / Math.hypot(1, fit.sizes()[k]);
            hat.add(Rows.map(fit.axes()[k], entry -> root * entry));
        }
    }

    /** The distance of each outlier from the fit to the others, in errors, by the reading's index. */
    Map<Integer, Double> find() {
        int count = 0;
        double[] kept = residuals.clone();
        long most = Math.round((residuals.length - Rows.sum(leverages)) / 4);
        while (removed.size() < most) {
            int worst = Ranks.least(Rows.of(residuals.length, i -> isRemoved.get(i) ? 1 : -studentised(i)));
            double distance = studentised(worst);
            remove(worst);
            double freedom = Rows.sum(residuals.length, i -> isRemoved.get(i) ? 0 : 1 - leverages[i]);
            double scale = Math.sqrt(
                    Rows.sum(residuals.length, i -> isRemoved.get(i) ? 0 : residuals[i] * residuals[i]) / freedom);
            boolean estimated = output.error().isEstimated();
            double score = distance / (estimated ? scale : Math.max(1, scale));
            if (freedom < 1 || !(score > ORDINARY)) {
                break;
            }
            if (score
                    > -new Student(estimated ? Math.min(freedom, OF_AN_ESTIMATE) : OF_A_KNOWN_ERROR)
                            .quantile(SIGNIFICANCE / 2 / residuals.length)) {
                count = removed.size();
                kept = residuals.clone();
            }
        }
        return isolated(removed.subList(0, count), kept);
    }

    private double studentised(int i) {
        return leverages[i] < 1 - 1e-6 ? Math.abs(residuals[i]) / Math.sqrt(1 - leverages[i]) : 0;
    }

    /** By Sherman and Morrison's formula, as a change of each of the hat matrix's factors. */
    private void remove(int reading) {
        double left = Math.max(1e-6, 1 - leverages[reading]);
        double[] entries = Rows.of(hat, factor -> factor[reading]);
        double[] column = new double[residuals.length];
        Rows.addCombination(column, entries, hat.toArray(double[][]::new));
        Rows.addScaled(residuals, residuals[reading] / left, column);
        Rows.addSquares(leverages, 1 / left, column);
        double growth = 1 / (Math.sqrt(left) + left);
        IntStream.range(0, entries.length).forEach(k -> Rows.addScaled(hat.get(k), growth * entries[k], column));
        removed.add(reading);
        isRemoved.set(reading);
    }

    private Map<Integer, Double> isolated(List<Integer> suspects, double[] distances) {
        int[] order = output.order();
        Map<Integer, Double> found = new TreeMap<>();
        for (int k : Ranks.where(order.length, at -> suspects.contains(order[at]))) {
            int from = Math.max(0, Math.min(k - 2, order.length - 5));
            double[] around = Ranks.sorted(IntStream.range(from, Math.min(order.length, from + 5))
                    .filter(at -> at != k)
                    .mapToDouble(at -> Math.abs(distances[order[at]]))
                    .toArray());
            if (Math.abs(distances[order[k]]) > ISOLATED * around[Math.max(0, around.length - 2)]) {
                found.put(order[k], Math.abs(distances[order[k]]));
            }
        }
        return found;
    }
}
