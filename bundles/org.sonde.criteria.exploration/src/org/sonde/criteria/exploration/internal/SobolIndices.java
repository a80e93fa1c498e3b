package org.sonde.criteria.exploration.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;

/** First-order and total Sobol indices of a model, by the estimators of Saltelli et al. (2010) and Jansen (1999). */
final class SobolIndices {
    private static final int SETS = 8;

    /** The number of points in all the matrices of one set: first for the mean, then for the paths. */
    private static final int POINTS = 1 << 16;

    private static final int PATH_POINTS = 1 << 13;
    private static final int MOST_BARS = 12;

    private final List<String> names;
    /** The index of the level of fidelity, which is no input to the user; −1 if there is none. */
    private final int level;

    private final List<Estimate> first;
    private final List<Estimate> total;

    SobolIndices(OutputFigures method, InputSpace space, Seed seed) {
        names = space.names();
        level = FidelityLevels.of(space).input();
        int count = names.size();
        List<double[]> large =
                Parallel.list(SETS, k -> method.model().latent().means(matrices(space, POINTS, seed.derive(k))));
        List<Estimate> all = Lists.map(
                method.of(
                        large,
                        matrices(space, PATH_POINTS, seed.derive("paths")),
                        values -> indices(values, count),
                        seed.stream()),
                SobolIndices::share);
        first = all.subList(0, count);
        total = all.subList(count, 2 * count);
    }

    static Estimate share(Estimate index) {
        return new Estimate(share(index.value()), share(index.lower()), share(index.upper()));
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** The sample matrices: A, B, and for each input, A with that input's column taken from B. */
    private static Points matrices(InputSpace space, int points, Seed seed) {
        int count = space.dimension();
        Points normals =
                new Sobol(Math.max(32, Integer.highestOneBit(points / (count + 2))), 2 * count).normal(seed.stream());
        List<Points> two = Lists.of(
                2,
                k -> space.fromStandardNormal(
                        Points.ofColumns(Rows.matrix(count, j -> normals.column(k * count + j)))));
        IntFunction<Points> mixed = swapped -> Points.ofColumns(
                Rows.matrix(count, j -> two.get(j == swapped ? 1 : 0).column(j)));
        return Points.concat(Lists.concat(two, Lists.of(count, mixed)));
    }

    private static double[] indices(double[] values, int count) {
        int rows = values.length / (count + 2);
        double[] both = Arrays.copyOf(values, 2 * rows);
        double mean = Moments.mean(both);
        double squares = Math.max(Double.MIN_NORMAL, Moments.squares(both) / 2);
        double[] indices = new double[2 * count];
        for (int j = 0; j < count; j++) {
            for (int i = 0; i < rows; i++) {
                double change = values[(j + 2) * rows + i] - values[i];
                indices[j] += (values[rows + i] - mean) * change / squares;
                indices[count + j] += 0.5 * change * change / squares;
            }
        }
        return indices;
    }

    Map<String, Object> byInput() {
        Map<String, Object> byInput = new LinkedHashMap<>();
        for (int j = 0; j < names.size(); j++) {
            Map<String, Object> indices = new LinkedHashMap<>();
            indices.put("first", first.get(j).value());
            indices.put("total", total.get(j).value());
            indices.put(
                    "first-interval", List.of(first.get(j).lower(), first.get(j).upper()));
            indices.put(
                    "total-interval", List.of(total.get(j).lower(), total.get(j).upper()));
            byInput.put(names.get(j), indices);
        }
        return byInput;
    }

    private IntStream byTotal() {
        return Arrays.stream(Ranks.rising(Rows.of(total, index -> -index.value())))
                .filter(j -> j != level);
    }

    Detail table(Output output) {
        return DetailBuilder.of(byTotal().boxed().toList())
                .text("input", "Input", names::get)
                .fraction("first", "First-order", j -> first.get(j).value())
                .fraction("first-lower", "from", j -> first.get(j).lower())
                .fraction("first-upper", "to", j -> first.get(j).upper())
                .fraction("total", "Total", j -> total.get(j).value())
                .fraction("total-lower", "from", j -> total.get(j).lower())
                .fraction("total-upper", "to", j -> total.get(j).upper())
                .build(
                        "sobol",
                        "Inputs that drive " + output.name(),
                        "Sobol indices: the share of the variance that an input gives alone, and with its interactions. Each has its 95% interval.");
    }

    Plot plot(Output output) {
        List<Integer> shown = byTotal().limit(MOST_BARS).boxed().toList();
        List<String> labels = Lists.map(shown, names::get);
        return new Plot(
                "Sobol indices of " + output.name(),
                "Whiskers are 95% intervals. An input whose total index is near 0 may be fixed.",
                "Input",
                "Share of the variance",
                List.of(
                        new Plot.Bars("First-order", Plot.Role.ANSWER, labels, Lists.map(shown, first::get)),
                        new Plot.Bars("Total", Plot.Role.CONTRAST, labels, Lists.map(shown, total::get))));
    }
}
