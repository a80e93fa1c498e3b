package org.sonde.design.verification;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.event.Systems;
import org.sonde.design.goal.Event;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.special.Normal;

/**
 * Ranks points by how deep they lie in an event, or in its complement if that is rarer. It uses only the models' means,
 * so that a check by fresh runs does not depend on their variances.
 */
final class Margins {
    /** The spacing of the points on a ray. Each step multiplies the probability beyond it by about e^STEP. */
    private static final double STEP = 0.25;

    private static final int STEPS_IN = 4;
    private static final int STEPS_OUT = 7;

    /** Rays start at the medians. They are used only if the limit state is at least this far from there. */
    private static final double LEAST_INDEX = 1.3;

    private final EventModel model;
    private final RandomInputs inputs;
    private final double sign;
    private final double index;

    /** Each output's standard deviation under the laws, which makes the margins of several outputs comparable. */
    private final Map<Integer, Double> scales = new HashMap<>();

    Margins(EventModel model, RandomInputs inputs, Integral integral) {
        this.model = model;
        this.inputs = inputs;
        sign = integral.opposite() ? -1 : 1;
        index = -Normal.quantile(Math.min(0.5, Math.max(EventProbability.RESOLUTION, integral.value())));
        WeightedPoints points = integral.points();
        Points there = inputs.at(points.points());
        double total = points.integrate(i -> 1);
        for (int output : model.event().outputs()) {
            double[] means = model.posterior(output).means(there);
            double mean = points.integrate(i -> means[i]) / total;
            double sd = Math.sqrt(points.integrate(i -> Math.pow(means[i] - mean, 2)) / total);
            scales.put(output, sd > 0 ? sd : 1);
        }
    }

    /** The depth of each point. Rays are used for an output in pieces, whose value may not show how near a jump is. */
    double[] at(Points points) {
        boolean inPieces = model.event().outputs().stream()
                .anyMatch(output -> model.model(output).hasPieces());
        return inPieces && inputs.sample().isEmpty() && index > LEAST_INDEX ? alongRays(points) : byValue(points);
    }

    private double[] byValue(Points points) {
        Event event = model.event();
        Points there = inputs.at(points);
        double[][] means = model.byOutput(output -> model.posterior(output).means(there));
        double[] excess = Systems.excess(
                event,
                points.size(),
                limit -> Rows.map(
                        means[limit.output()],
                        mean -> limit.limit().excess(mean) / scales.getOrDefault(limit.output(), 1.0)));
        Rows.scale(excess, sign);
        return excess;
    }

    /** Steps along the ray from the medians through each point, and counts the steps that lie in the event. */
    private double[] alongRays(Points scores) {
        // Among equal counts, the likelier point comes first.
        double[] counts = Rows.of(scores.rows(), point -> 1 / (1 + Rows.dot(point, point)));
        for (int step = -STEPS_IN; step <= STEPS_OUT; step++) {
            double factor = Math.exp(step * STEP / (index * index));
            double[] there = byValue(Points.ofColumns(
                    Rows.matrix(Rows.columns(scores), column -> Rows.map(column, score -> factor * score))));
            Arrays.setAll(counts, i -> counts[i] + (there[i] > 0 ? 1 : 0));
        }
        return counts;
    }
}
