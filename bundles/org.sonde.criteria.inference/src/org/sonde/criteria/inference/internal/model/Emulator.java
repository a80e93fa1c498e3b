package org.sonde.criteria.inference.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.criteria.inference.internal.errors.Errors;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.fit.Coordinates;
import org.sonde.design.goal.Models;
import org.sonde.design.posterior.Experiments;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.Features;
import org.sonde.gp.Model;
import org.sonde.gp.Posterior;
import org.sonde.gp.VectorModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The model of what the solver gives at the measurements (Higdon et al., 2008). Its components are the directions of
 * all the blocks, one block after another. Within a block their errors are independent, and those of different blocks
 * are taken to be. One process over the parameters and the settings serves all the tests, and each adds its part.
 */
public final class Emulator {
    /** How many components the correlation function is fitted to. */
    private static final int MOST_LEADING = 6;

    /** A {@link Squash} bends results that are linear. So it must divide the variance near the best runs by this. */
    private static final double GAIN_OF_A_SQUASH = 10;

    private static final int NEAREST_RUNS = 10;

    private final MeasurementTable table;
    private final Experiments tests;
    private final InputSpace space;
    private final Models models;
    private final boolean squashed;

    /** Those of the finest level of fidelity come first, and those that stand for derivatives last. */
    private final List<Run> runs;

    private final int finest;
    private final List<Integer> best;
    private final double[] remoteness;
    private final List<Block> blocks;
    private final VectorModel model;
    private final List<Part> parts;
    private final double[] variances;

    /** One test's part of each component: at the runs, as a predictor, and as the sum of its variance factors. */
    private record Part(double[][] coordinates, Function<Points, VectorModel.Means> predictor, double variance) {}

    private Emulator(
            MeasurementTable table,
            List<Errors> errors,
            InputSpace space,
            Models models,
            boolean squashed,
            Optional<Emulator> earlier) {
        this.space = space;
        this.models = models;
        this.squashed = squashed;
        this.table = table;
        tests = table.experiments();
        finest = models.runs().size();
        boolean numbers =
                table.outputs().stream().allMatch(output -> output.curve().isEmpty());
        runs = Lists.concat(
                models.runs(),
                models.coarseRuns(),
                models.alongTangents(numbers ? Lists.map(table.outputs(), Measured::index) : List.of()));
        if (finest == 0) {
            throw new CannotFitException("no run has a result");
        }
        Reduction reduced = Reduction.of(table, errors, runs, squashed);
        best = reduced.best();
        remoteness = reduced.remoteness(tests, runs);
        model = earlier.filter(known -> known.best.equals(best))
                .map(Emulator::model)
                .orElseGet(() -> fit(reduced, models.family()));
        blocks = Lists.map(
                reduced.blocks(), block -> block.alongPrincipal(Rows.matrix(block.coordinates(), this::contrasts)));
        variances = blocks.stream()
                .flatMapToDouble(block -> Arrays.stream(variances(block)))
                .toArray();
        List<double[]> all =
                blocks.stream().flatMap(block -> Stream.of(block.coordinates())).toList();
        List<double[][]> own = Lists.of(tests.size(), test -> Rows.matrix(all, row -> ofTest(row, test)));
        double[] shares = Rows.of(
                own,
                rows -> Double.MIN_NORMAL
                        + Rows.sum(rows.length, k -> Math.pow(Rows.length(model.contrasts(rows[k])), 2)));
        parts = Lists.of(
                tests.size(),
                test -> new Part(own.get(test), model.predictor(own.get(test)), shares[test] / Rows.sum(shares)));
    }

    /** @throws CannotFitException if the runs do not determine a model */
    static Emulator of(MeasurementTable table, List<Errors> errors, InputSpace space, Models models) {
        Emulator plain = new Emulator(table, errors, space, models, false, Optional.empty());
        List<double[]> nearest = Lists.at(
                Arrays.copyOf(Ranks.rising(plain.remoteness), Math.min(NEAREST_RUNS, plain.runs.size())),
                run -> plain.runs.get(run).inputs());
        Points between = Points.of(Rows.matrix(
                nearest.size(),
                k -> space.snapped(Rows.between(nearest.get(k), nearest.get((k + 1) % nearest.size()), 0.5))));
        double variance = plain.varianceAt(between, Block::scale);
        if (plain.varianceAt(between, any -> 1) < 1) {
            return plain;
        }
        Emulator other = new Emulator(table, errors, space, models, true, Optional.empty());
        return GAIN_OF_A_SQUASH * other.varianceAt(between, Block::scale) < variance ? other : plain;
    }

    /** The median over some points of the variance of all the results, with a factor on each block's errors. */
    private double varianceAt(Points points, ToDoubleFunction<Block> factor) {
        return Ranks.median(predict(points).variances())
                * Rows.sum(Rows.of(
                        blocks, block -> Math.pow(factor.applyAsDouble(block), 2) * Rows.sum(variances(block))));
    }

    /** Of the same runs under other errors. The correlation function is kept if the same runs fit best. */
    Emulator with(List<Errors> errors) {
        return new Emulator(table, errors, space, models, squashed, Optional.of(this));
    }

    private double[] ofTest(double[] row, int test) {
        return Arrays.copyOfRange(row, test * runs.size(), (test + 1) * runs.size());
    }

    private double[] contrasts(double[] row) {
        return IntStream.range(0, tests.size())
                .mapToObj(test -> model.contrasts(ofTest(row, test)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private VectorModel fit(Reduction reduced, Model family) {
        double[][] leading = reduced.blocks().stream()
                .map(block -> block.alongPrincipal(block.coordinates()))
                .flatMap(block -> Stream.of(block.coordinates()))
                .map(row -> Lists.of(tests.size(), test -> ofTest(row, test)).stream()
                        .max(Comparator.comparingDouble(Moments::squares))
                        .orElseThrow())
                .sorted(Comparator.comparingDouble(row -> -Moments.squares(row)))
                .limit(MOST_LEADING)
                .toArray(double[][]::new);
        if (leading.length == 0 && runs.size() > 1) {
            throw new CannotFitException(
                    "the measured outputs are the same in every run. Check that the inputs reach the solver");
        }
        return VectorModel.fit(
                family,
                features(family),
                Points.of(space.dimension(), Lists.map(runs, Run::inputs)),
                leading,
                remoteness);
    }

    /**
     * The level of fidelity is one more coordinate. Its length scale says how alike the levels are. A constant that
     * has one value in all runs and tests is none.
     */
    private Features features(Model family) {
        Features own = Coordinates.of(space, family.trend(), false);
        List<double[]> points = Lists.concat(
                Lists.map(runs, Run::inputs), Lists.of(tests.size(), test -> tests.at(space.nominal(), test)));
        List<Features.Feature> all = new ArrayList<>(own.all());
        all.removeIf(feature -> space.inputs().get(feature.input()).isConstant()
                && Moments.extent(Rows.of(points, point -> point[feature.input()])) == 0);
        if (!models.coarseRuns().isEmpty()) {
            all.add(new Features.Feature("level", FidelityLevels.of(space).input(), false, List.of()));
        }
        return new Features(own.inputs(), all);
    }

    /** A covariance from n vectors is too small in its last directions. So they count as the n/2-th does. */
    private double[] variances(Block block) {
        double[] found = Stream.of(block.coordinates())
                .map(this::contrasts)
                .mapToDouble(contrasts -> Rows.dot(contrasts, contrasts))
                .toArray();
        int half = runs.size() * tests.size() / 2;
        double least = half < found.length ? found[half] : 0;
        return Rows.map(found, variance -> Math.max(least, variance));
    }

    public MeasurementTable table() {
        return table;
    }

    /** Those of the finest level of fidelity come first. */
    public List<Run> runs() {
        return runs.subList(0, finest + models.coarseRuns().size());
    }

    /** The run that fits a test best. */
    Run bestRun(int test) {
        return Lists.filter(
                        runs, run -> run.number() == runs.get(best.get(test)).number())
                .get(0);
    }

    public List<Block> blocks() {
        return blocks;
    }

    public VectorModel model() {
        return model;
    }

    /** The components of all the tests together. The variance is the tests' mean, by their {@link #share}. */
    public VectorModel.Means predict(Points points) {
        VectorModel.Means sum = predict(points, 0);
        Rows.scale(sum.variances(), share(0));
        for (int test = 1; test < parts.size(); test++) {
            VectorModel.Means part = predict(points, test);
            IntStream.range(0, variances.length).forEach(k -> Rows.addScaled(sum.rows()[k], 1, part.rows()[k]));
            Rows.addScaled(sum.variances(), share(test), part.variances());
        }
        return sum;
    }

    private VectorModel.Means predict(Points points, int test) {
        return parts.get(test).predictor.apply(tests.at(points, test));
    }

    /** A test's share of the components' variance factors. */
    public double share(int test) {
        return parts.get(test).variance;
    }

    /** For each component, the factor that makes the shared variance its own. Not copied. */
    double[] variances() {
        return variances;
    }

    /** The run whose results are nearest to those predicted for a test at a point, and that distance in errors. */
    public Map.Entry<Run, Double> nearestRun(double[] point, int test) {
        double[] squares = new double[finest];
        Rows.addSquaredDistances(
                squares, Rows.column(predict(Points.of(point), test).rows(), 0, 1), parts.get(test).coordinates);
        Arrays.setAll(squares, run -> table.isOf(runs.get(run), test) ? squares[run] : Double.POSITIVE_INFINITY);
        int nearest = Ranks.least(squares);
        return Map.entry(runs.get(nearest), Math.sqrt(squares[nearest]));
    }

    /**
     * The root mean square of a new run's errors at the measurements, divided by the one that the model expects. It is
     * 0 for a run that is of no test.
     */
    public double residual(Run run) {
        return tests.of(run.inputs()).stream()
                .mapToDouble(test -> {
                    Map<String, double[]> predicted = fitted(run.inputs());
                    double squares = 0;
                    for (Block block : blocks) {
                        for (Errors errors : block.outputs()) {
                            Measured output = errors.output();
                            double[] values = Arrays.copyOfRange(
                                    Objects.requireNonNull(predicted.get(output.name())),
                                    output.start(test),
                                    output.start(test + 1));
                            UnaryOperator<double[]> seen = results -> Rows.map(
                                    Reduction.misfit(errors, test, results),
                                    misfit -> block.squash().apply(misfit) / block.scale());
                            squares +=
                                    Rows.squaredDistance(seen.apply(table.in(run, output, test)), seen.apply(values));
                        }
                    }
                    double shared = predict(Points.of(run.inputs()), test).variances()[0]
                            + model.shape().noiseVariance()
                            + Posterior.LEAST_JITTER;
                    return Math.sqrt(squares / (shared * share(test) * Rows.sum(variances)));
                })
                .sum();
    }

    /** What the solver is predicted to give at a point for each measurement, by the output's name. */
    public Map<String, double[]> fitted(double[] point) {
        double[] along = Rows.column(predict(Points.of(point)).rows(), 0, 1);
        Map<String, double[]> fitted = new HashMap<>();
        int component = 0;
        for (Block block : blocks) {
            fitted.putAll(block.values(Arrays.copyOfRange(along, component, component + block.data().length)));
            component += block.data().length;
        }
        return fitted;
    }
}
