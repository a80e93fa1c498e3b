package org.sonde.criteria.reliability.internal.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.search.BoundedBfgs;
import org.sonde.numerics.search.Slope;

/**
 * Finds a design point: it minimises the distance from the origin, in normal scores, over the points at which the models' means
 * make an event hold. The method of multipliers (Hestenes, 1969) handles the corners where several limits meet.
 */
final class DesignPointSearch {
    private static final int MOST_ROUNDS = 12;
    private static final double PENALTY = 10;

    /**
     * The step of the finite differences. It is large, so that the rounding errors of a nearly singular model do not affect
     * slopes.
     */
    private static final double STEP = 0.01;

    /** How near to the limit state a search must end, in normal scores. */
    private static final double REACHED = 1e-3;

    private final JointLaw law;
    private final EventModel model;

    DesignPointSearch(JointLaw law, EventModel model) {
        this.law = law;
        this.model = model;
    }

    /** The design point that is reached from a start; empty if the search does not end on the limit state. */
    Optional<double[]> from(double[] start) {
        List<Threshold> limits = model.event().all()
                ? model.event().thresholds()
                : List.of(Collections.max(
                        model.event().thresholds(), Comparator.comparingDouble(limit -> depth(limit, start))));
        double[] bound = new double[start.length];
        Arrays.fill(bound, Law.LARGEST_SCORE);
        BoundedBfgs search =
                new BoundedBfgs(Arrays.stream(bound).map(each -> -each).toArray(), bound, 1e-7);
        double[] multipliers = new double[limits.size()];
        double[] point = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] here = point;
            // Each round divides the excesses by their current slopes, which turns them into distances.
            double[] scales = limits.stream()
                    .mapToDouble(limit -> steepness(excess(limit, here)))
                    .toArray();
            if (round == 0) {
                // For a linear limit state, the multiplier equals the distance. If it started at 0, the search would
                // leave the limit state.
                Arrays.fill(multipliers, Math.sqrt(Rows.dot(start, start)) / limits.size());
            }
            point = search.minimise(trial -> lagrangian(trial, limits, scales, multipliers), here)
                    .point();
            double change = 0;
            for (int k = 0; k < multipliers.length; k++) {
                double next = Math.max(
                        0,
                        multipliers[k] - PENALTY * excess(limits.get(k), point).value() / scales[k]);
                change = Math.max(change, Math.abs(next - multipliers[k]) / PENALTY);
                multipliers[k] = next;
            }
            if (change < REACHED) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }

    private Slope lagrangian(double[] point, List<Threshold> limits, double[] scales, double[] multipliers) {
        double value = 0.5 * Rows.dot(point, point);
        double[] gradient = point.clone();
        for (int k = 0; k < multipliers.length; k++) {
            Slope excess = excess(limits.get(k), point);
            double force = Math.max(0, multipliers[k] - PENALTY * excess.value() / scales[k]);
            value += force * force / (2 * PENALTY);
            Rows.addScaled(gradient, -force / scales[k], excess.gradient());
        }
        return new Slope(point, value, gradient);
    }

    /** About how far past the limit a point is, in normal scores. */
    private double depth(Threshold limit, double[] point) {
        Slope excess = excess(limit, point);
        return excess.value() / steepness(excess);
    }

    private static double steepness(Slope slope) {
        return Math.max(Double.MIN_NORMAL, Math.sqrt(Rows.dot(slope.gradient(), slope.gradient())));
    }

    /** The mean's excess over a limit, with its gradient by central differences. */
    private Slope excess(Threshold threshold, double[] point) {
        List<double[]> stencil = new ArrayList<>();
        for (int k = 0; k < 2 * point.length; k++) {
            stencil.add(point.clone());
            stencil.get(k)[k / 2] += k % 2 == 0 ? STEP : -STEP;
        }
        stencil.add(point);
        double[] means =
                model.posterior(threshold.output()).means(law.fromStandardNormal(Points.of(point.length, stencil)));
        Limit limit = threshold.limit();
        double[] gradient = new double[point.length];
        Arrays.setAll(gradient, j -> (limit.excess(means[2 * j]) - limit.excess(means[2 * j + 1])) / (2 * STEP));
        return new Slope(point, limit.excess(means[2 * point.length]), gradient);
    }
}
