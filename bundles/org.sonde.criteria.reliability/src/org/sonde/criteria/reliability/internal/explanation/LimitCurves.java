package org.sonde.criteria.reliability.internal.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.event.Systems;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;

/**
 * An event's probability as one of its limits is moved. The band moves all the predictions at once by some standard
 * deviations, as in Dubourg, Sudret and Bourinet (2011). It is usually wider than an interval from sample paths, in
 * which errors of both signs cancel.
 */
public record LimitCurves(Variables variables, Event event, Models models) {
    private static final int POINTS = 8192;
    private static final int LIMITS = 80;
    private static final int MOST_CHARTS = 4;
    private static final double DEVIATIONS = 2;

    /** A curve reaches this factor above and below the answer. Farther out, the integral has too few points. */
    private static final double REACH = 30;

    /** The integral's value must be large enough to be resolved. */
    public List<Plot> plots(Integral integral, Seed seed) {
        // A point that stands for much probability is kept more often, and so is one that may be in the event.
        double[] importance = integral.terms();
        double[] weights = integral.points().weights();
        Arrays.setAll(
                importance,
                i -> importance[i] / integral.value() + Math.min(weights[i] / integral.value(), 1.0 / POINTS));
        WeightedPoints points = Resampling.thin(integral.points(), importance, POINTS, seed.stream());
        Map<Integer, OutputPrediction> predictions = new HashMap<>();
        event.outputs()
                .forEach(output -> predictions.put(output, models.model(output).predict(points.points())));
        List<Shifted> shifted = DoubleStream.of(-DEVIATIONS, 0, DEVIATIONS)
                .mapToObj(deviations -> new Shifted(
                        Rows.matrix(
                                event.thresholds(),
                                each -> excesses(
                                        each,
                                        Objects.requireNonNull(predictions.get(each.output())),
                                        points.points(),
                                        deviations)),
                        points,
                        event,
                        integral.opposite()))
                .toList();
        return IntStream.range(0, Math.min(MOST_CHARTS, event.thresholds().size()))
                .boxed()
                .flatMap(limit -> plot(limit, shifted, integral.value()).stream())
                .toList();
    }

    /** How far each point is past a limit, if its prediction is moved towards the event. */
    private static double[] excesses(Threshold limit, OutputPrediction prediction, Points points, double deviations) {
        return Rows.of(
                points.size(),
                i -> limit.at(points.row(i))
                        .limit()
                        .excess(prediction.quantile(i, limit.limit().above() ? deviations : -deviations)));
    }

    /** The excesses over each limit, at the same points. */
    private record Shifted(double[][] excesses, WeightedPoints points, Event event, boolean opposite) {
        /** The probability of the event if one limit is eased by some amount. */
        double probability(int limit, double eased) {
            double[] excess = Systems.excess(event, points.size(), each -> {
                int k = event.thresholds().indexOf(each);
                return k == limit ? Rows.map(excesses[k], own -> own - eased) : excesses[k];
            });
            // The weights are accurate on the rarer side only.
            double rarer = Math.min(1, points.integrate(i -> excess[i] > 0 != opposite ? 1 : 0));
            return opposite ? 1 - rarer : rarer;
        }

        /** The change in a limit at which it alone gives the rarer side some probability. */
        double easing(int limit, double probability) {
            double sign = opposite ? -1 : 1;
            return sign
                    * Ranks.upperQuantile(
                            Rows.map(excesses[limit], excess -> sign * excess), points.weights(), probability);
        }
    }

    private Optional<Plot> plot(int limit, List<Shifted> shifted, double rarer) {
        Threshold threshold = event.thresholds().get(limit);
        LimitAxis axis = new LimitAxis(variables.outputs().get(threshold.output()), threshold);
        DoubleSummaryStatistics ends = DoubleStream.concat(
                        DoubleStream.of(0),
                        DoubleStream.of(rarer / REACH, Math.min(0.9, rarer * REACH))
                                .map(probability -> shifted.get(1).easing(limit, probability)))
                .summaryStatistics();
        double span = ends.getMax() - ends.getMin();
        if (!(span > 0 && Double.isFinite(span))) {
            return Optional.empty();
        }
        double[] eased = IntStream.rangeClosed(0, LIMITS)
                .mapToDouble(k -> ends.getMin() + span * k / LIMITS)
                .toArray();
        double[] x = Rows.map(eased, change -> axis.limit() + (threshold.limit().above() ? change : -change));
        boolean logarithmic = !shifted.get(0).opposite && rarer < 0.1;
        // A logarithmic axis has no 0.
        double least = logarithmic ? rarer / (3 * REACH) : 0;
        double[][] curves = Rows.matrix(
                shifted, each -> Rows.map(eased, change -> Math.max(least, each.probability(limit, change))));
        double[] here = {axis.limit(), axis.limit()};
        List<Plot.Series> series = new ArrayList<>(List.of(
                new Plot.Band("± 2 deviations of the model", x, curves[0], curves[2]),
                new Plot.Curve("Predicted", Plot.Role.ANSWER, x, curves[1]),
                new Plot.Curve("", Plot.Role.CONTRAST, here, new double[] {Rows.min(curves[0]), Rows.max(curves[2])})));
        series.add(new Plot.Dots("Answer", Plot.Role.CONTRAST, new double[] {axis.limit()}, new double[] {
            Math.max(least, shifted.get(0).opposite ? 1 - rarer : rarer)
        }));
        return Optional.of(new Plot(
                "Probability against the " + (threshold.limit().above() ? "upper" : "lower") + " limit on "
                        + axis.name(),
                "What the probability would be with another limit. The band moves all predictions at once, so it is not the 95% interval."
                        + (event.thresholds().size() > 1 ? " The other limits stay as they are." : ""),
                Output.withUnit("Limit on " + axis.name(), axis.output().unit()),
                "Probability",
                series,
                false,
                logarithmic));
    }
}
