package org.sonde.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.sonde.design.Input;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.DataRecord;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/** A record and its fitted law on normal probability paper, with the band of the laws that the data allow. */
public final class ProbabilityPaper {
    private static final int LAWS = 400;
    private static final int CURVE_POINTS = 120;
    private static final int MOST_DOTS = 60;

    /** The law is drawn at least this far, in normal scores. */
    private static final double REACH = 3;

    private final Input input;

    /** Of one value or one peak, as the record has them. */
    private final FittedLaw fit;

    private final DataRecord data;
    private final Law law;
    private final double[] all;
    private final boolean logarithmic;

    /** The input must have a fitted law. */
    public ProbabilityPaper(Input input) {
        this.input = input;
        fit = input.fit().orElseThrow().single();
        data = fit.gathered();
        law = fit.likeliest();
        all = Arrays.stream(fit.data())
                .filter(value -> value != 0 || fit.zeros() == 0)
                .toArray();
        logarithmic = law.lower() >= 0 && all[0] > 0 && all[all.length - 1] > 5 * all[0];
    }

    /** For a form, which has no room for a legend. */
    public Chart small() {
        return chart(OptionalDouble.empty(), label -> "");
    }

    /** {@code designValue} is the input's value at the point that the answer names. */
    Chart chart(OptionalDouble designValue) {
        return chart(designValue, label -> label);
    }

    private Chart chart(OptionalDouble designValue, UnaryOperator<String> legend) {
        OptionalDouble design =
                designValue.stream().filter(value -> !logarithmic || value > 0).findFirst();
        double[] ends = DoubleStream.concat(
                        DoubleStream.of(
                                all[0],
                                all[all.length - 1],
                                law.fromNormalScore(REACH),
                                fit.zeros() > 0 ? all[0] : law.fromNormalScore(-REACH)),
                        design.stream())
                .sorted()
                .toArray();
        double[] x = logarithmic
                ? Rows.map(
                        StudyCharts.evenly(Math.log(ends[0]), Math.log(ends[ends.length - 1]), CURVE_POINTS), Math::exp)
                : StudyCharts.evenly(ends[0], ends[ends.length - 1], CURVE_POINTS);
        double[] own = Rows.map(x, law::normalScore);
        double edge = Math.max(
                        REACH,
                        Arrays.stream(own)
                                .map(Math::abs)
                                .filter(score -> score < Law.LARGEST_SCORE)
                                .max()
                                .orElse(0))
                + 0.5;
        DoubleUnaryOperator shown = score -> Math.max(-edge, Math.min(edge, score));
        List<Law> laws = fit.draws(LAWS, new Seed(1).stream());
        double[][] scores = Rows.matrix(
                x.length, i -> Ranks.sorted(Rows.of(laws, each -> shown.applyAsDouble(each.normalScore(x[i])))));
        List<Chart.Layer> layers = new ArrayList<>(List.of(
                new Chart.Band(
                        legend.apply("95% of the laws"),
                        x,
                        Rows.of(x.length, i -> Ranks.quantile(scores[i], 0.025)),
                        Rows.of(x.length, i -> Ranks.quantile(scores[i], 0.975)),
                        Palette.PALE_BLUE),
                new Chart.Line("", x, Rows.map(own, shown), Palette.BLUE, false)));
        layers.addAll(Lists.filter(
                List.of(
                        dots(
                                legend.apply("Measured"),
                                Arrays.copyOfRange(data.exact(), fit.zeros(), data.exact().length),
                                0,
                                Chart.Marker.CIRCLE),
                        dots(
                                legend.apply("Lower bound"),
                                Arrays.stream(data.above()).distinct().toArray(),
                                1,
                                Chart.Marker.TRIANGLE),
                        dots(
                                legend.apply("Upper bound"),
                                Arrays.stream(data.below()).distinct().toArray(),
                                -1,
                                Chart.Marker.CROSS)),
                dots -> dots.x().length > 0));
        design.ifPresent(value -> layers.add(new Chart.Line(
                "Design point", new double[] {value, value}, new double[] {-edge, edge}, Palette.INK, true)));
        return new Chart(
                "The data of " + input.name() + " and their law",
                summary(fit),
                new Chart.Axis(input.label(), logarithmic ? Chart.Spacing.LOGARITHMIC : Chart.Spacing.LINEAR),
                new Chart.Axis("Probability of a lower value", Chart.Spacing.PROBABILITY),
                layers);
    }

    /** {@code side} is 0 for exact values, which follow the zeros. */
    private Chart.Dots dots(String label, double[] values, int side, Chart.Marker marker) {
        // Of a long record, the values that are drawn are even on the paper, so that its tails are complete.
        double reach = -Normal.quantile(0.5 / Math.max(1, values.length));
        int[] drawn = values.length <= MOST_DOTS
                ? Ranks.where(values.length, any -> true)
                : Arrays.stream(StudyCharts.evenly(-reach, reach, MOST_DOTS))
                        .mapToInt(score -> (int) (values.length * Normal.cdf(score)))
                        .distinct()
                        .toArray();
        double[] y = Rows.at(
                drawn,
                i -> score(
                        values[i],
                        side == 0
                                ? fit.zeros() + i + 0.5
                                : Arrays.stream(data.exact())
                                        .filter(value -> value < values[i])
                                        .count()));
        return new Chart.Dots(
                label, Rows.select(values, drawn), y, side == 0 ? Palette.BLUE : Palette.VERMILION, marker);
    }

    /**
     * Hazen's plotting position of a value with some exact values below it. A bound counts with the probability that
     * its true value is lower. The likeliest law gives that, and the share of the values that were never recorded.
     */
    private double score(double value, double exactBelow) {
        double below = law.cdf(value);
        double under = data.from() > law.lower() ? law.cdf(data.from()) : 0;
        double within = law.cdf(data.to());
        double rank = exactBelow
                + Rows.sum(Rows.map(
                        data.above(), bound -> bound < value ? 1 - (within - below) / (within - law.cdf(bound)) : 0))
                + Rows.sum(Rows.map(
                        data.below(), bound -> bound > value ? (below - under) / (law.cdf(bound) - under) : 1));
        int count = data.exact().length + data.censored();
        return Normal.quantile(under + (within - under) * Math.max(0.5, Math.min(count - 0.5, rank)) / count);
    }

    /** Such as "lognormal, 40 values, 13 bounds". */
    static String summary(FittedLaw fit) {
        int bounds = fit.gathered().censored();
        return (fit.isPoor() ? "A poor fit: " : "")
                + fit.shares().keySet().iterator().next() + ", " + fit.data().length + " values"
                + counted(bounds, " bound") + counted(fit.zeros(), " zero");
    }

    private static String counted(int count, String noun) {
        return count == 0 ? "" : ", " + count + noun + (count > 1 ? "s" : "");
    }

    /** How far the answer reaches beyond the data, in sentences. */
    String reach(OptionalDouble designValue) {
        double[] exact = data.exact();
        if (designValue.isEmpty()) {
            return "Beyond the last dot, the law is an assumption.";
        }
        double value = designValue.getAsDouble();
        String start = "The design point has " + Decimals.rounded(value, 4) + ", which is ";
        return value >= exact[0] && value <= exact[exact.length - 1]
                ? start + "within the measured values."
                : start + (value < exact[0] ? "below the least measurement, " : "above the greatest measurement, ")
                        + Decimals.exact(exact[value < exact[0] ? 0 : exact.length - 1])
                        + ". There the law is an assumption.";
    }
}
