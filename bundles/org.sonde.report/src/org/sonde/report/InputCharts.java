package org.sonde.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.law.DataRecord;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.options.text.Decimals;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/** The charts of one input, and its axis in other charts. */
public final class InputCharts {
    private static final int CURVE_POINTS = 200;

    private InputCharts() {}

    /**
     * The density of an input's law, over its data if it has any; for a variable to choose, its range or its values.
     */
    public static Chart density(Input input) {
        if (!input.kind().levels().isEmpty()) {
            return levels(input);
        }
        if (input.fit().filter(InputCharts::isLikeItsData).isPresent()) {
            return overData(input, input.fit().get());
        }
        Law law = input.fit().map(FittedLaw::likeliest).orElseGet(input::lawOrUniform);
        double from = law.quantile(1e-3);
        double to = law.upperQuantile(1e-3);
        boolean logarithmic = input.isLogarithmic() || from > 0 && to > 1e3 * from && to > 20 * law.quantile(0.5);
        double[] x = logarithmic
                ? Arrays.stream(around(Math.log(from), Math.log(to)))
                        .map(Math::exp)
                        .toArray()
                : around(from, to);
        double[] y = Arrays.stream(x)
                .map(value -> law.density(value) * (logarithmic ? value * Math.log(10) : 1))
                .toArray();
        return new Chart(
                (input.law().isEmpty() ? "Range of " : "Law of ") + input.name(),
                input.law().isEmpty()
                        ? ""
                        : "95% between " + Decimals.rounded(law.quantile(0.025), 4) + " and "
                                + Decimals.rounded(law.quantile(0.975), 4),
                new Chart.Axis(input.label(), logarithmic ? Chart.Spacing.LOGARITHMIC : Chart.Spacing.LINEAR),
                Chart.Axis.linear(logarithmic ? "Density per decade" : "Density"),
                List.of(
                        new Chart.Band("", x, new double[x.length], y, Palette.PALE_BLUE),
                        new Chart.Line("", x, y, Palette.BLUE, false)));
    }

    /** Whether a histogram of the data should have the shape of the law. */
    static boolean isLikeItsData(FittedLaw fit) {
        DataRecord data = fit.gathered();
        return fit.single().equals(fit)
                && data.censored() + fit.zeros() == 0
                && data.from() <= fit.likeliest().lower()
                && data.to() >= fit.likeliest().upper();
    }

    private static Chart levels(Input input) {
        List<Double> levels = input.kind().levels();
        boolean random = input.law().isPresent();
        List<Estimate> heights = levels.stream()
                .map(input.lawOrUniform()::density)
                .map(share -> new Estimate(share, share, share))
                .toList();
        double[] places = IntStream.range(0, levels.size()).asDoubleStream().toArray();
        return new Chart(
                (random ? "Law of " : input.isConstant() ? "The constant " : "Values of ") + input.name(),
                "",
                new Chart.Axis(
                        input.label(),
                        Chart.Spacing.COUNT,
                        levels.stream()
                                .map(level -> input.text(level, Decimals::exact))
                                .toList()),
                Chart.Axis.linear(random ? "Probability" : "Share of the values"),
                List.of(new Chart.Bars("", places, 0.5, heights, Palette.BLUE)));
    }

    /** A histogram of the data, with about the square root of their number as classes. */
    private static Chart overData(Input input, FittedLaw fit) {
        double[] data = fit.data();
        int classes = (int) Math.min(30, Math.ceil(Math.sqrt(data.length)));
        double width = (data[data.length - 1] - data[0]) / classes;
        double[] heights = new double[classes];
        Arrays.stream(data)
                .forEach(value ->
                        heights[(int) Math.min(classes - 1, (value - data[0]) / width)] += 1 / (width * data.length));
        double[] edges = IntStream.range(0, 2 * classes)
                .mapToDouble(k -> data[0] + width * Math.floorDiv(k + 1, 2))
                .toArray();
        double[] x = around(
                Math.min(data[0], fit.likeliest().quantile(1e-3)),
                Math.max(data[data.length - 1], fit.likeliest().upperQuantile(1e-3)));
        return new Chart(
                "Law of " + input.name(),
                ProbabilityPaper.summary(fit),
                Chart.Axis.linear(input.label()),
                Chart.Axis.linear("Density"),
                List.of(
                        new Chart.Band(
                                "Data",
                                edges,
                                new double[edges.length],
                                IntStream.range(0, edges.length)
                                        .mapToDouble(k -> heights[k / 2])
                                        .toArray(),
                                Palette.PALE_BLUE),
                        new Chart.Line(
                                "Likeliest",
                                x,
                                Arrays.stream(x).map(fit.likeliest()::density).toArray(),
                                Palette.BLUE,
                                false),
                        new Chart.Line(
                                "Used",
                                x,
                                Arrays.stream(x).map(fit.predictive()::density).toArray(),
                                Palette.VERMILION,
                                true)));
    }

    private static double[] around(double from, double to) {
        return StudyCharts.evenly(from - 0.08 * (to - from), to + 0.08 * (to - from), CURVE_POINTS);
    }

    public static Chart.Axis axis(Input input) {
        return new Chart.Axis(
                input.label(),
                input.isLogarithmic()
                        ? Chart.Spacing.LOGARITHMIC
                        : input.integer() ? Chart.Spacing.COUNT : Chart.Spacing.LINEAR,
                input.choices());
    }

    /**
     * Even values on an input's scale, over the region worth exploring and some further values. Each choice gets an
     * equal part.
     */
    public static double[] extent(Input input, DoubleStream further, int count) {
        DoubleSummaryStatistics range = DoubleStream.concat(DoubleStream.of(input.spread(0), input.spread(1)), further)
                .summaryStatistics();
        if (input.isLogarithmic() && range.getMin() > 0) {
            return Arrays.stream(StudyCharts.evenly(Math.log(range.getMin()), Math.log(range.getMax()), count))
                    .map(Math::exp)
                    .toArray();
        }
        double margin = input.choices().isEmpty() ? 0 : 0.5;
        return StudyCharts.evenly(range.getMin() - margin, range.getMax() + margin, count);
    }
}
