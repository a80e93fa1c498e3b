package org.sonde.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.Output;
import org.sonde.design.engine.Step;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/** The charts of a study, but for the {@link Slice}. */
public final class StudyCharts {

    /**
     * An interval that reaches further down than this factor runs off the chart, so that it cannot flatten the rest.
     */
    private static final double DEEPEST_BAND = 1e-3;

    private StudyCharts() {}

    /** The estimate and its interval at each step. There must be at least one. */
    public static Chart convergence(String quantity, List<Step> all) {
        // A probability is 0 until its output first leaves a floor. Those steps would rule out a logarithmic axis.
        List<Step> moved =
                all.stream().dropWhile(step -> step.estimate().value() == 0).toList();
        List<Step> steps = moved.isEmpty() ? all : moved;
        double[] runs = steps.stream().mapToDouble(Step::runs).toArray();
        double[] values =
                steps.stream().mapToDouble(step -> step.estimate().value()).toArray();
        double[] lower =
                steps.stream().mapToDouble(step -> step.estimate().lower()).toArray();
        double[] upper =
                steps.stream().mapToDouble(step -> step.estimate().upper()).toArray();
        double least = Arrays.stream(values).min().orElseThrow();
        boolean wide = least > 0 && Arrays.stream(upper).max().orElseThrow() > 10 * least;
        if (wide) {
            Arrays.setAll(lower, i -> Math.max(lower[i], DEEPEST_BAND * values[i]));
        }
        // One step alone would be a band of no width.
        Chart.Layer band = steps.size() > 1
                ? new Chart.Band("95% interval", runs, lower, upper, Palette.PALE_BLUE)
                : new Chart.Line(
                        "95% interval",
                        new double[] {runs[0], runs[0]}, new double[] {lower[0], upper[0]}, Palette.BLUE, true);
        int last = steps.size() - 1;
        return new Chart(
                quantity,
                "",
                new Chart.Axis("Runs", Chart.Spacing.COUNT),
                new Chart.Axis("Estimate", wide ? Chart.Spacing.LOGARITHMIC : Chart.Spacing.LINEAR),
                List.of(
                        band,
                        new Chart.Line("Estimate", runs, values, Palette.BLUE, false),
                        new Chart.Dots(
                                "",
                                new double[] {runs[last]},
                                new double[] {values[last]},
                                Palette.BLUE,
                                Chart.Marker.CIRCLE)));
    }

    /** Each run as the others predict it, against what the solver gave. */
    public static Chart leaveOneOut(Review review, int output) {
        OutputModel model = review.models().get(output);
        OutputPrediction predicted = model.leaveOneOut();
        double[] observed = model.observations().values();
        double[] residuals = model.standardisedResiduals();
        IntPredicate expected = i -> Math.abs(residuals[i]) <= 3;
        int[] within = IntStream.range(0, observed.length).filter(expected).toArray();
        int[] beyond =
                IntStream.range(0, observed.length).filter(expected.negate()).toArray();
        double[] ends = {
            Arrays.stream(observed).min().orElseThrow(),
            Arrays.stream(observed).max().orElseThrow()
        };
        Output named = review.study().variables().outputs().get(output);
        return new Chart(
                "Each run's " + named.name() + ", predicted from the others",
                within.length + " of " + observed.length + " are as close as the model expects.",
                Chart.Axis.linear(Output.withUnit("Observed", named.unit())),
                Chart.Axis.linear(Output.withUnit("Predicted", named.unit())),
                List.of(
                        new Chart.Line("Perfect", ends, ends, Palette.INK, true),
                        new Chart.Dots(
                                "Within 3 deviations",
                                pick(within, i -> observed[i]),
                                pick(within, predicted::median),
                                Palette.BLUE,
                                Chart.Marker.CIRCLE),
                        new Chart.Dots(
                                "Beyond",
                                pick(beyond, i -> observed[i]),
                                pick(beyond, predicted::median),
                                Palette.VERMILION,
                                Chart.Marker.TRIANGLE)));
    }

    static double[] evenly(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    private static double[] pick(int[] indices, IntToDoubleFunction value) {
        return Arrays.stream(indices).mapToDouble(value).toArray();
    }
}
