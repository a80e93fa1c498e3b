package org.sonde.criteria.reliability.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.Boundary;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.Warped;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/**
 * What independent models of some outputs say about an event. Each output has an interval between its limits: an event
 * of any limit is that some output is outside its interval, and one of all limits is that none is.
 */
final class EventModel {
    /** Beyond this margin a probability is about to underflow, and only the greatest of several counts. */
    private static final double FAR = 30;

    private final Map<Integer, Warped> models;

    /** The event on the models' scales. */
    private final Event event;

    EventModel(Event event, Map<Integer, Warped> models) {
        this.models = Map.copyOf(models);
        this.event = new Event(
                event.thresholds().stream()
                        .map(each -> new Threshold(
                                each.output(),
                                new Limit(
                                        model(each.output())
                                                .warp()
                                                .apply(each.limit().threshold()),
                                        each.limit().above())))
                        .toList(),
                event.all());
    }

    /** Takes the model of each output that is tuned for its limits. */
    static EventModel of(Event event, Models models) {
        Map<Integer, Warped> tuned = new HashMap<>();
        for (int output : event.outputs()) {
            DoubleSummaryStatistics limits = event.limitsOn(output).stream()
                    .mapToDouble(Limit::threshold)
                    .summaryStatistics();
            tuned.put(output, models.near(output, limits.getMin(), limits.getMax()));
        }
        return new EventModel(event, tuned);
    }

    /** The event, with its thresholds warped as the outputs are. */
    Event event() {
        return event;
    }

    Posterior posterior(int output) {
        return model(output).posterior();
    }

    private Warped model(int output) {
        return Objects.requireNonNull(models.get(output));
    }

    /** The runs that the models have been given. */
    Points runs() {
        return posterior(event.outputs().get(0)).observations().points();
    }

    /** At how many of the runs the event held. */
    long occurrences() {
        double[][] values = byOutput(output -> posterior(output).observations().values());
        return IntStream.range(0, runs().size())
                .filter(run -> event.holds(output -> values[output][run]))
                .count();
    }

    /** How many of the outputs gave one value in every run. */
    long flatOutputs() {
        return models.values().stream()
                .filter(model -> model.posterior().observations().isFlat())
                .count();
    }

    boolean isFlat() {
        return flatOutputs() == models.size();
    }

    /** The t at each point for which the event has the probability Φ(t). */
    double[] margins(Points points) {
        double[] margins = event.outputs().stream()
                .map(output -> outside(output, points))
                .reduce((first, second) -> {
                    Arrays.setAll(first, i -> eitherOfIndependent(first[i], second[i]));
                    return first;
                })
                .orElseThrow();
        Rows.scale(margins, event.all() ? -1 : 1);
        return margins;
    }

    List<Boundary> boundaries() {
        return event.thresholds().stream()
                .map(each -> {
                    Posterior posterior = posterior(each.output());
                    double spread = posterior.observations().spread();
                    return new Boundary(
                            posterior,
                            each.limit(),
                            models.size() > 1 && spread > 0 ? spread : 1,
                            points -> othersInside(each.output(), points));
                })
                .toList();
    }

    /** An array for each output that has a limit, at its index. */
    double[][] byOutput(IntFunction<double[]> values) {
        double[][] all = new double[Collections.max(models.keySet()) + 1][0];
        event.outputs().forEach(output -> all[output] = values.apply(output));
        return all;
    }

    private double[] othersInside(int output, Points points) {
        double[] chances = new double[points.size()];
        Arrays.fill(chances, 1);
        for (int other : event.outputs()) {
            if (other != output) {
                double[] outside = outside(other, points);
                Arrays.setAll(chances, i -> chances[i] * Normal.cdf(-outside[i]));
            }
        }
        return chances;
    }

    /** The margin of an output's being outside its interval. */
    private double[] outside(int output, Points points) {
        Prediction prediction = posterior(output).predict(points);
        return event.limitsOn(output).stream()
                .map(limit -> {
                    double[] margins = limit.margins(prediction);
                    Rows.scale(margins, event.all() ? -1 : 1);
                    return margins;
                })
                .reduce((first, second) -> {
                    Arrays.setAll(first, i -> eitherOfExclusive(first[i], second[i]));
                    return first;
                })
                .orElseThrow();
    }

    private static double eitherOfIndependent(double first, double second) {
        double top = Math.max(first, second);
        return Math.abs(top) > FAR
                ? top
                : margin(
                        Normal.cdf(first) + Normal.cdf(second) * Normal.cdf(-first),
                        Normal.cdf(-first) * Normal.cdf(-second),
                        top);
    }

    private static double eitherOfExclusive(double first, double second) {
        double top = Math.max(first, second);
        double other = Normal.cdf(Math.min(first, second));
        return Math.abs(top) > FAR ? top : margin(Normal.cdf(top) + other, Normal.cdf(-top) - other, top);
    }

    /** Inverts the smaller of a probability and its complement, which is the one that has its digits. */
    private static double margin(double chance, double complement, double onUnderflow) {
        if (chance < 0.5) {
            return Normal.quantile(chance);
        }
        return complement > 1e-300 ? -Normal.quantile(complement) : onUnderflow;
    }
}
