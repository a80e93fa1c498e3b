package org.sonde.criteria.reliability.internal.explanation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.Systems;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.interval.PathInterval;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.rare.ImportanceSampler;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/**
 * The derivatives of the reliability index by each input's mean and standard deviation. They are central differences on
 * the points of the probability's integral, which keep their normal scores while the law changes. So they hold also
 * where FORM does not: for a curved limit state, or for several.
 */
final class IndexDerivatives {
    /** Half the step: of the mean in standard deviations, and of the logarithm of the deviation. */
    private static final double STEP = 0.05;

    /**
     * A weak input moves few points across the limit state. So its effect is stretched, until as many cross as a change
     * of ± this in the index would move.
     */
    private static final double SHIFT = 0.1;

    /**
     * Points that are this much safer, as an index, stay safe. A changed law may move them out of what the runs cover.
     */
    private static final double SAFE = 1.5;

    private static final double MOST_STRETCH = 1000;
    private static final int BATCHES = 8;
    private static final int SURFACE_POINTS = 32;

    /**
     * The sampler's shifts that are taken: more for an answer that is precise, and fewer if their predictions are slow.
     */
    private static final int FEW_SHIFTS = 4;

    private static final int MANY_SHIFTS = 64;

    private static final double MOST_WORK = 1e6;

    private final InputSpace space;
    private final JointLaw law;
    private final EventModel model;
    private final Event event;
    private final double sign;
    private final Points points;
    private final double[] weights;
    private final Map<Integer, Double> scales = new HashMap<>();

    /** How far each point is on the rarer side of the limit state. */
    private final double[] depths;

    private final double index;
    private final boolean smooth;

    /** The points that may cross the limit state. */
    private final int[] near;

    /** A few of those that lie close to it, by their places among them. */
    private final int[] surface;

    /** The fall in the index for a unit rise in every depth. */
    private final double slope;

    private record Row(Input input, String parameter, Estimate derivative) {}

    /** {@code sampler} is that of the event's probability. */
    IndexDerivatives(InputSpace space, EventModel model, ImportanceSampler sampler, boolean precise, Seed seed) {
        this.space = space;
        law = space.measure();
        this.model = model;
        event = model.withCrashes();
        sign = sampler.first().opposite() ? -1 : 1;
        double work =
                4.0 * space.dimension() * (space.dimension() + 8) * model.runs().size();
        WeightedPoints rule = sampler.points(Integer.highestOneBit(
                (int) Math.max(1, Math.min(precise ? MANY_SHIFTS : FEW_SHIFTS, MOST_WORK / work))));
        int count = rule.size();
        points = rule.points();
        weights = rule.weights();
        for (int output : event.outputs()) {
            double sd = Moments.deviation(model.posterior(output).means(points));
            scales.put(output, sd > 0 ? sd : 1);
        }
        depths = depths(points);
        index = index(i -> depths[i]);
        smooth =
                event.outputs().stream().noneMatch(output -> model.model(output).hasPieces());
        // Beside a jump, a value does not show how near the limit state is.
        double safe = smooth
                ? Ranks.upperQuantile(depths, weights.clone(), Normal.cdf(SAFE - index))
                : Double.NEGATIVE_INFINITY;
        near = Ranks.where(count, i -> depths[i] >= safe);
        double reach = Ranks.upperQuantile(depths, weights.clone(), Normal.cdf(-2 * SHIFT - index));
        surface = Resampling.systematic(
                Rows.at(near, i -> Math.abs(depths[i]) <= reach ? weights[i] : 0), SURFACE_POINTS, seed.stream());
        slope = (index(i -> depths[i] - reach) - index(i -> depths[i] + reach)) / (2 * reach);
    }

    private double[] depths(Points at) {
        return depths(at.size(), output -> model.posterior(output).means(at));
    }

    private double[] depths(int size, IntFunction<double[]> values) {
        return Rows.map(
                Systems.excess(event, size, limit -> {
                    double scale = scales.getOrDefault(limit.output(), 1.0);
                    return Rows.map(
                            values.apply(limit.output()), value -> limit.limit().excess(value) / scale);
                }),
                excess -> sign * excess);
    }

    private double mass(IntToDoubleFunction depth) {
        return Rows.sum(weights.length, i -> depth.applyAsDouble(i) > 0 ? weights[i] : 0);
    }

    /** The reliability index of the rarer side. */
    private double index(IntToDoubleFunction depth) {
        return -Normal.quantile(Math.min(1, mass(depth)));
    }

    /** Empty if no input has a mean that can be changed alone, or if the models' means never pass the limits. */
    Optional<Detail> table(Seed seed) {
        int[] varied = Ranks.where(space.dimension(), j -> {
            Input input = space.inputs().get(j);
            return Double.isFinite(slope)
                    && input.law().isPresent()
                    && !input.isDiscrete()
                    && input.given().isEmpty()
                    && !space.sampledInputs().contains(input.name());
        });
        List<Row> rows = Parallel.list(varied.length, k -> rows(varied[k], seed.derive(k).stream())).stream()
                .sorted(Comparator.comparingDouble(
                        two -> -Math.abs(two.get(0).derivative.value())
                                * two.get(0).input.lawOrUniform().sd()))
                .flatMap(List::stream)
                .filter(row -> Double.isFinite(row.derivative.errorBound()))
                .toList();
        return Optional.of(
                        DetailBuilder.of(rows)
                                .text("input", "Input", row -> row.input.name())
                                .text("parameter", "Parameter", Row::parameter)
                                .number("derivative", "Derivative", row -> row.derivative.value())
                                .number("low", "95% interval, from", row -> row.derivative.lower())
                                .number("high", "to", row -> row.derivative.upper())
                                .build(
                                        "sensitivities",
                                        "How the reliability index changes with each law",
                                        "The change in the index for one unit more of an input's mean, or of its standard deviation, while the other stays."))
                .filter(any -> !rows.isEmpty());
    }

    private List<Row> rows(int j, RandomStream random) {
        Input input = space.inputs().get(j);
        Law own = input.lawOrUniform();
        double mean = own.mean();
        double sd = own.sd();
        Function<Law, Points> under = mover(j, own);
        BiFunction<String, DoubleFunction<Law>, Row> row = (parameter, changed) -> {
            Estimate change = change(under.apply(changed.apply(-STEP)), under.apply(changed.apply(STEP)), random);
            double[] ends = Ranks.sorted(
                    Rows.map(new double[] {change.lower(), change.upper()}, end -> sign * end / (2 * STEP * sd)));
            return new Row(
                    input, parameter, new Estimate(sign * change.value() / (2 * STEP * sd) + 0.0, ends[0], ends[1]));
        };
        return List.of(
                row.apply("mean", step -> own.withMoments(mean + step * sd, sd)),
                row.apply("sd", step -> own.withMoments(mean, sd * Math.exp(step))));
    }

    /** Gives the {@link #near} points under another law of one input. Inputs whose laws depend on it move too. */
    private Function<Law, Points> mover(int j, Law own) {
        String name = space.names().get(j);
        if (space.inputs().stream()
                .flatMap(input -> input.given().stream())
                .anyMatch(given -> given.parents().contains(name))) {
            Points normals = law.toStandardNormal(points.select(near));
            return other -> law.with(Map.of(j, other)).fromStandardNormal(normals);
        }
        double[][] columns = Rows.columns(points.select(near));
        double[] scores = Rows.map(columns[j], own::normalScore);
        return other -> Points.ofColumns(
                Rows.matrix(columns.length, k -> k == j ? Rows.map(scores, other::fromNormalScore) : columns[k]));
    }

    /** The change in the rarer side's index as the {@link #near} points move from some places to others. */
    private Estimate change(Points from, Points to, RandomStream random) {
        double[] before = moved(from);
        double[] after = moved(to);
        double wanted = Normal.cdf(SHIFT - index) - Normal.cdf(-SHIFT - index);
        double stretch = smooth
                ? Math.max(1, Math.min(MOST_STRETCH, wanted / mass(i -> before[i] > 0 != after[i] > 0 ? 1 : 0)))
                : 1;
        IntToDoubleFunction low = i -> before[i] - 0.5 * (stretch - 1) * (after[i] - before[i]);
        IntToDoubleFunction high = i -> after[i] + 0.5 * (stretch - 1) * (after[i] - before[i]);
        double value = (index(high) - index(low)) / stretch;
        double[] batches = new double[BATCHES];
        for (int i = 0; i < weights.length; i++) {
            batches[i * BATCHES / weights.length] +=
                    BATCHES * weights[i] * ((high.applyAsDouble(i) > 0 ? 1 : 0) - (low.applyAsDouble(i) > 0 ? 1 : 0));
        }
        double sampling = Moments.standardError(batches) / Normal.density(index) / stretch;
        double[] onPaths = onPaths(Points.concat(List.of(from.select(surface), to.select(surface))), random);
        double usual = Moments.mean(onPaths);
        return PathInterval.interval(
                value, Rows.map(onPaths, rise -> value - slope * (rise - usual)), sampling, random);
    }

    private double[] moved(Points to) {
        double[] all = depths.clone();
        double[] own = depths(to);
        IntStream.range(0, near.length).forEach(k -> all[near[k]] = own[k]);
        return all;
    }

    /** On each sample path, the mean rise in the depth from the first half of some points to the second. */
    private double[] onPaths(Points pairs, RandomStream random) {
        Map<Integer, double[][]> paths = model.paths(pairs, DesignValues.PATHS, random);
        return Rows.of(DesignValues.PATHS.count(), k -> {
            double[] own = depths(pairs.size(), output -> Objects.requireNonNull(paths.get(output))[k]);
            return Rows.sum(surface.length, i -> own[surface.length + i] - own[i]) / surface.length;
        });
    }
}
