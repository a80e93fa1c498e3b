package org.sonde.design.verification;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.goal.Event;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.special.Normal;

/** How far points lie inside an event, or inside its complement if that is rarer. Unlike z-scores, these do not depend on the models' variances. */
final class Margins {
    /** From one scale to the next, the probability beyond a flat limit state changes by about the exponential of this. */
    private static final double STEP = 0.25;

    private static final int STEPS_IN = 4;
    private static final int STEPS_OUT = 7;

    /** With a smaller reliability index, the limit state is too near to the medians for a distance along rays to serve. */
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
        index = -Normal.quantile(Math.min(0.5, Math.max(Strata.LEAST_PROBABILITY, integral.value())));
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

    /** At points that the {@link RandomInputs} have given. The value of a flag, or of an output before a jump, says nothing of the distance. */
    double[] at(Points points) {
        boolean inPieces = model.event().outputs().stream()
                .anyMatch(output -> model.model(output).hasPieces());
        return inPieces && inputs.sample().isEmpty() && index > LEAST_INDEX ? alongRays(points) : byValue(points);
    }

    private double[] byValue(Points points) {
        Event event = model.event();
        Points there = inputs.at(points);
        double[][] means = model.byOutput(output -> model.posterior(output).means(there));
        return Rows.of(points.size(), i -> {
            DoubleStream each = event.thresholds().stream()
                    .mapToDouble(limit ->
                            limit.limit().excess(means[limit.output()][i]) / scales.getOrDefault(limit.output(), 1.0));
            return sign * (event.all() ? each.min() : each.max()).orElseThrow();
        });
    }

    /** Counts the multiples of a point's normal scores that are in the event. For a flat limit state, that ranks points by their distance from it. */
    private double[] alongRays(Points scores) {
        // Among equal counts, the likelier point comes first.
        double[] counts = Rows.of(scores.rows(), point -> 1 / (1 + Rows.dot(point, point)));
        for (int step = -STEPS_IN; step <= STEPS_OUT; step++) {
            double[][] columns = Rows.columns(scores);
            for (double[] column : columns) {
                Rows.scale(column, Math.exp(step * STEP / (index * index)));
            }
            double[] there = byValue(Points.ofColumns(columns));
            Arrays.setAll(counts, i -> counts[i] + (there[i] > 0 ? 1 : 0));
        }
        return counts;
    }
}
