package org.sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;
import org.sonde.numerics.special.Normal;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/**
 * An output's model over one or two inputs, with the others held still.
 *
 * @param inputs one or two indices
 * @param throughLimit whether to hold the others as in the run nearest to the limit, and not at their medians
 */
public record Slice(int output, List<Integer> inputs, Quantity quantity, boolean throughLimit) {
    private static final int CURVE_POINTS = 160;
    private static final int CELLS = 64;

    /** What a slice shows. */
    public enum Quantity {
        MEAN("Prediction"),
        DEVIATION("Uncertainty"),
        /** For an output that has a limit. */
        FAILURE("Chance of failure");

        private final String label;

        Quantity(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** The most telling slice: the main output over its two most influential inputs, near the limit. */
    public static Slice suggested(Review review) {
        int output = review.mainOutput();
        return new Slice(
                output,
                review.inputsByInfluence(output).stream().limit(2).toList(),
                review.limit(output).isPresent() ? Quantity.FAILURE : Quantity.MEAN,
                true);
    }

    public Chart chart(Review review) {
        Output named = review.study().variables().outputs().get(output);
        List<Input> all = review.study().variables().space().inputs();
        Optional<Run> through = review.nearestTheLimit(output).filter(run -> throughLimit);
        double[] held =
                through.map(Run::inputs).orElseGet(review.study().variables().space()::nominal);
        String note = all.size() == inputs.size()
                ? ""
                : "Other inputs "
                        + through.map(run -> "as in run " + run.number()).orElse("at their medians")
                        + "; runs are projected.";
        String title = switch (quantity) {
            case MEAN -> "Predicted " + named.name();
            case DEVIATION -> "Standard deviation of the predicted " + named.name();
            case FAILURE -> "Chance that " + named.name() + " is past its limit";
        };
        String label = quantity == Quantity.FAILURE
                ? "Chance"
                : quantity == Quantity.MEAN ? Labels.of(named) : Labels.withUnit("Deviation", named.unit());
        Chart.Axis across = Chart.Axis.linear(Labels.of(all.get(inputs.get(0))));
        return inputs.size() == 1
                ? new Chart(title, note, across, Chart.Axis.linear(label), curve(review, held))
                : new Chart(
                        title,
                        note,
                        across,
                        Chart.Axis.linear(Labels.of(all.get(inputs.get(1)))),
                        map(review, held, label));
    }

    private List<Chart.Layer> curve(Review review, double[] held) {
        double[] x = extent(review, inputs.get(0), CURVE_POINTS);
        Prediction prediction = predict(review, held, Arrays.stream(x).mapToObj(value -> new double[] {value}));
        List<Chart.Layer> layers = new ArrayList<>();
        if (quantity == Quantity.MEAN) {
            layers.add(new Chart.Band(
                    "± 2 deviations", x, bound(prediction, -2), bound(prediction, 2), Palette.PALE_BLUE));
            review.limit(output)
                    .ifPresent(limit -> layers.add(new Chart.Line(
                            "Limit",
                            new double[] {x[0], x[x.length - 1]},
                            new double[] {limit.threshold(), limit.threshold()},
                            Palette.VERMILION,
                            true)));
        }
        layers.add(new Chart.Line(quantity.label(), x, values(review, prediction), Palette.BLUE, false));
        layers.addAll(runs(review, run -> switch (quantity) {
            case MEAN -> run.outputs()[output];
            case DEVIATION -> 0;
            case FAILURE -> isPast(review, run) ? 1 : 0;
        }));
        return layers;
    }

    private List<Chart.Layer> map(Review review, double[] held, String label) {
        double[] x = extent(review, inputs.get(0), CELLS + 1);
        double[] y = extent(review, inputs.get(1), CELLS + 1);
        double[] values = values(
                review, predict(review, held, IntStream.range(0, CELLS * CELLS).mapToObj(cell -> new double[] {
                    (x[cell % CELLS] + x[cell % CELLS + 1]) / 2, (y[cell / CELLS] + y[cell / CELLS + 1]) / 2
                })));
        DoubleSummaryStatistics range =
                (quantity == Quantity.FAILURE ? DoubleStream.of(0, 1) : Arrays.stream(values)).summaryStatistics();
        List<Chart.Layer> layers =
                new ArrayList<>(List.of(new Chart.Heat(label, x, y, values, range.getMin(), range.getMax())));
        layers.addAll(runs(review, run -> run.inputs()[inputs.get(1)]));
        return layers;
    }

    private List<Chart.Layer> runs(Review review, ToDoubleFunction<Run> height) {
        boolean limited = review.limit(output).isPresent();
        return List.of(
                dots(
                        limited ? "Safe run" : "Run",
                        review,
                        run -> run.state() == Run.State.DONE && !isPast(review, run),
                        height,
                        Palette.BLUE,
                        Chart.Marker.CIRCLE),
                dots(
                        "Past the limit",
                        review,
                        run -> isPast(review, run),
                        height,
                        Palette.VERMILION,
                        Chart.Marker.TRIANGLE),
                dots(
                        "No result",
                        review,
                        run -> run.state() == Run.State.FAILED && inputs.size() == 2,
                        height,
                        Palette.INK,
                        Chart.Marker.CROSS));
    }

    private Chart.Layer dots(
            String label,
            Review review,
            Predicate<Run> which,
            ToDoubleFunction<Run> height,
            int colour,
            Chart.Marker marker) {
        List<Run> runs = review.runs().stream().filter(which).toList();
        return new Chart.Dots(
                label,
                runs.stream().mapToDouble(run -> run.inputs()[inputs.get(0)]).toArray(),
                runs.stream().mapToDouble(height).toArray(),
                colour,
                marker);
    }

    private boolean isPast(Review review, Run run) {
        return run.state() == Run.State.DONE
                && review.limit(output)
                        .filter(limit -> limit.excess(run.outputs()[output]) > 0)
                        .isPresent();
    }

    private Prediction predict(Review review, double[] held, Stream<double[]> coordinates) {
        return review.models()
                .get(output)
                .predict(Points.of(
                        held.length,
                        coordinates
                                .map(varied -> {
                                    double[] point = held.clone();
                                    IntStream.range(0, varied.length).forEach(k -> point[inputs.get(k)] = varied[k]);
                                    return point;
                                })
                                .toList()));
    }

    private double[] values(Review review, Prediction prediction) {
        return IntStream.range(0, prediction.size())
                .mapToDouble(i -> switch (quantity) {
                    case MEAN -> prediction.mean(i);
                    case DEVIATION -> prediction.sd(i);
                    case FAILURE ->
                        Normal.cdf(review.limit(output).orElseThrow().margin(prediction.mean(i), prediction.sd(i)));
                })
                .toArray();
    }

    private static double[] bound(Prediction prediction, double deviations) {
        return IntStream.range(0, prediction.size())
                .mapToDouble(i -> prediction.mean(i) + deviations * prediction.sd(i))
                .toArray();
    }

    /** Even values over the region worth exploring and all the runs. */
    private static double[] extent(Review review, int index, int count) {
        Input input = review.study().variables().space().inputs().get(index);
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(input.spread(0), input.spread(1)),
                        review.runs().stream().mapToDouble(run -> run.inputs()[index]))
                .summaryStatistics();
        return StudyCharts.evenly(range.getMin(), range.getMax(), count);
    }
}
