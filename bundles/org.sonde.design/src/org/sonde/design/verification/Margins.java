package org.sonde.design.verification;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.goal.Event;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.Integral;

/**
 * Ranks points by how deep they lie in an event, or in its complement if that is rarer. For smooth outputs it uses only
 * the models' means, so that a check by fresh runs does not depend on their variances.
 */
final class Margins {

    private final EventModel model;
    private final RandomInputs inputs;
    private final double sign;

    /** Each output's standard deviation under the laws, which makes the margins of several outputs comparable. */
    private final Map<Integer, Double> scales = new HashMap<>();

    Margins(EventModel model, RandomInputs inputs, Integral integral) {
        this.model = model;
        this.inputs = inputs;
        sign = integral.opposite() ? -1 : 1;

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

    /** The depth of each point. With pieces it is the z-score, since a value does not show a near jump. */
    double[] at(Points points) {
        Event event = model.event();
        Points there = inputs.at(points);
        if (event.outputs().stream().map(model::model).anyMatch(OutputModel::hasPieces)) {
            return Rows.map(model.zScores(there), z -> sign * z);
        }
        double[][] means = model.byOutput(output -> model.posterior(output).means(there));
        return Rows.of(points.size(), i -> {
            DoubleStream each = event.thresholds().stream()
                    .mapToDouble(limit ->
                            limit.limit().excess(means[limit.output()][i]) / scales.getOrDefault(limit.output(), 1.0));
            return sign * (event.all() ? each.min() : each.max()).orElseThrow();
        });
    }
}
