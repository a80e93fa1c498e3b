package org.sonde.criteria.exploration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/** The distribution of an output under the inputs' laws, as the model gives it. */
final class Distribution {
    private static final int SETS = 8;
    private static final int POINTS = 4096;
    private static final int PATH_POINTS = 2048;
    private static final double[] LEVELS = {0.01, 0.05, 0.5, 0.95, 0.99};
    private static final List<String> NAMES = List.of(
            "Mean", "Standard deviation", "1% quantile", "5% quantile", "Median", "95% quantile", "99% quantile");
    private static final int BINS = 40;

    private final Output output;
    private final double[] sorted;
    private final List<Estimate> figures;

    Distribution(OutputFigures method, InputSpace space, Output output, Seed seed) {
        this.output = output;
        List<double[]> large =
                Lists.of(SETS, k -> method.model().latent().means(space.drawLikely(POINTS, seed.derive(k).stream())));
        sorted = large.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
        figures = method.of(
                large,
                space.drawLikely(PATH_POINTS, seed.derive("paths").stream()),
                Distribution::figures,
                seed.stream());
    }

    private static double[] figures(double[] values) {
        double[] rising = Ranks.sorted(values);

        return DoubleStream.concat(
                        DoubleStream.of(Moments.mean(values), Moments.deviation(values)),
                        Arrays.stream(LEVELS).map(level -> Ranks.quantile(rising, level)))
                .toArray();
    }

    Detail table() {
        return DetailBuilder.of(NAMES.size())
                .text("figure", "Figure", NAMES::get)
                .number("value", "Value", k -> figures.get(k).value())
                .number("lower", "from", k -> figures.get(k).lower())
                .number("upper", "to", k -> figures.get(k).upper())
                .build(
                        "distribution",
                        "Distribution of " + output.label(),
                        "Each figure has its 95% interval. For a rarer tail, use the goal quantile.");
    }

    Plot plot() {
        double from = Ranks.quantile(sorted, 0.001);
        double width = Math.max(Double.MIN_NORMAL, (Ranks.quantile(sorted, 0.999) - from) / BINS);
        double[] densities = Ranks.histogram(sorted, i -> 1 / (width * sorted.length), from, from + BINS * width, BINS);
        return new Plot(
                "Distribution of " + output.name(),
                "The model's mean under the inputs' laws.",
                output.label(),
                "Density",
                Plot.histogram(from, width, densities));
    }
}
