package org.sonde.criteria.exploration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Plot;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Cholesky;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/**
 * Shapley effects of a model (Owen, 2014), by random orders of the inputs (Song, Nelson and Staum, 2016). Each input in
 * turn is drawn again, given those that are still kept. Its effect is the variance that this adds. The inputs may have
 * a Gaussian copula.
 */
final class ShapleyEffects {
    private static final int SETS = 8;

    /** The number of points in one set: first for the mean, then for the paths. */
    private static final int POINTS = 1 << 16;

    private static final int PATH_POINTS = 1 << 12;
    private static final int MOST_BARS = 12;

    private final InputSpace space;
    private final int[] varying;
    private final double[][] correlation;

    /** For each row of a set: the places in {@link #varying}, the one that is kept longest first. */
    private final List<int[]> orders;

    private final List<Estimate> shares;

    ShapleyEffects(OutputFigures method, InputSpace space, Seed seed) {
        this.space = space;
        varying = Ranks.where(space.dimension(), j -> !space.inputs().get(j).isConstant());
        correlation = space.measure().correlation();
        int count = varying.length;
        // The rotations of one order give each input each place.
        orders = Lists.of(rows(POINTS), row -> {
            int[] order = Ranks.rising(
                    seed.derive("orders").derive(row / count).stream().normals(count));
            return IntStream.range(0, count).map(k -> order[(k + row) % count]).toArray();
        });
        shares = Lists.map(
                method.of(
                        Parallel.list(SETS, k -> method.model().latent().means(chains(POINTS, seed.derive(k)))),
                        chains(PATH_POINTS, seed.derive("paths")),
                        this::effects,
                        seed.stream()),
                SobolIndices::share);
    }

    private int rows(int points) {
        return Math.max(32, Integer.highestOneBit(points / (varying.length + 1)));
    }

    /** For each row: a point, and that point after each further input has been drawn again. */
    private Points chains(int points, Seed seed) {
        int count = varying.length;
        Points normals = new Sobol(rows(points), 2 * count).normal(seed.stream());
        List<double[]> all = new ArrayList<>();
        double[] point = space.nominal();
        for (int row = 0; row < normals.size(); row++) {
            int[] order = orders.get(row);
            int[] inputs = Ranks.map(order, k -> varying[k]);
            double[][] factor = Rows.matrix(
                    count,
                    Cholesky.of(Rows.matrix(count, k -> Rows.select(correlation[inputs[k]], inputs)), 0)
                            .orElseThrow()::row);
            double[] both = normals.row(row);
            double[] own = Rows.select(both, order);
            for (int drawn = count; drawn >= 0; drawn--) {
                if (drawn < count) {
                    own[drawn] = both[count + order[drawn]];
                }
                for (int k = drawn % count; k < count; k++) {
                    if (drawn == count || factor[k][drawn] != 0) {
                        point[inputs[k]] = value(inputs[k], Rows.dot(factor[k], own));
                    }
                }
                all.add(point.clone());
            }
        }
        return Points.of(space.dimension(), all);
    }

    private double value(int j, double score) {
        Input input = space.inputs().get(j);
        return input.law().isPresent() ? input.law().get().fromNormalScore(score) : input.spread(Normal.cdf(score));
    }

    private double[] effects(double[] values) {
        int count = varying.length;
        double[] effects = new double[count];
        for (int row = 0; row < values.length / (count + 1); row++) {
            int first = row * (count + 1);
            for (int step = 1; step <= count; step++) {
                effects[orders.get(row)[count - step]] += Math.pow(values[first + step] - values[first], 2)
                        - Math.pow(values[first + step - 1] - values[first], 2);
            }
        }
        Rows.scale(effects, 1 / Math.max(Double.MIN_NORMAL, Rows.sum(effects)));
        return effects;
    }

    private String name(int k) {
        return space.names().get(varying[k]);
    }

    Map<String, Object> byInput() {
        Map<String, Object> byInput = new LinkedHashMap<>();
        for (int k = 0; k < varying.length; k++) {
            Map<String, Object> own = new LinkedHashMap<>();
            own.put("share", shares.get(k).value());
            own.put(
                    "share-interval",
                    List.of(shares.get(k).lower(), shares.get(k).upper()));
            byInput.put(name(k), own);
        }
        return byInput;
    }

    private List<Integer> falling() {
        return Arrays.stream(Ranks.falling(Rows.of(shares, Estimate::value)))
                .boxed()
                .toList();
    }

    Detail table(Output output) {
        return DetailBuilder.of(falling())
                .text("input", "Input", this::name)
                .fraction("share", "Share", k -> shares.get(k).value())
                .fraction("share-lower", "from", k -> shares.get(k).lower())
                .fraction("share-upper", "to", k -> shares.get(k).upper())
                .build(
                        "shapley",
                        "Shapley effects on " + output.name(),
                        "Each input's share of the variance, with its 95% interval. What inputs give together, or through a correlation, is divided among them. So the shares add up to 1.");
    }

    Plot plot(Output output) {
        List<Integer> shown = falling().stream().limit(MOST_BARS).toList();
        return new Plot(
                "Shapley effects on " + output.name(),
                "Whiskers are 95% intervals. An input can have a share only because it is correlated with another.",
                "Input",
                "Share of the variance",
                List.of(new Plot.Bars(
                        "", Plot.Role.ANSWER, Lists.map(shown, this::name), Lists.map(shown, shares::get))));
    }
}
