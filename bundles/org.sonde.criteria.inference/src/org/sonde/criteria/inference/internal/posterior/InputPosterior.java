package org.sonde.criteria.inference.internal.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.data.MeasurementTable;
import org.sonde.criteria.inference.internal.model.Emulator;
import org.sonde.criteria.inference.internal.model.Misfit;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Models;
import org.sonde.gp.CannotFitException;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Move;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.sampling.TemperedSampler;

/** The posterior of the inputs, given the measurements and the runs. Its parts are computed when needed. */
public final class InputPosterior {
    private static final int PARTICLES = 2000;
    private static final int FINAL_SWEEPS = 3;
    private static final int DEEP_POINTS = 1 << 17;

    private final InputSpace space;
    private final List<Run> runs;
    private final Emulator emulator;
    private final Misfit misfit;
    private final Seed seed;
    private final Points hopeful;
    private final double[] modelErrors;
    private final Points scores;
    private final Points inputs;
    private final Lazy<double[]> best = new Lazy<>(() -> new BestFit(this).scores());
    private final Lazy<List<int[]>> modes = new Lazy<>(() -> new Modes(this).find());
    private final Lazy<Identifiability> identifiability = new Lazy<>(() -> new Identifiability(this));

    /** @throws org.sonde.gp.CannotFitException if the runs do not determine a model */
    public InputPosterior(MeasurementTable table, InputSpace space, Models models, Seed seed) {
        this.space = space;
        this.seed = seed;
        runs = Lists.concat(models.runs(), models.coarseRuns());
        emulator = new Emulator(table, space, models);
        misfit = new Misfit(emulator, space, models);
        RandomStream random = seed.derive("particles").stream();
        Points start = new Sobol(2 * PARTICLES, misfit.dimension()).normal(random);
        if (Arrays.stream(misfit.at(start).hopeful(1)).noneMatch(Double::isFinite)) {
            throw new CannotFitException("the conditions and the crashes leave none of the inputs' values");
        }
        hopeful = sample(start, there -> there::hopeful, PARTICLES, 1, random);
        modelErrors = misfit.at(hopeful).modelError();
        scores = scores(PARTICLES);
        inputs = misfit.inputs(scores);
    }

    private Points scores(int count) {
        return sample(
                hopeful,
                there -> TemperedSampler.between(there.hopeful(1), there.expected()),
                count,
                FINAL_SWEEPS,
                seed.derive("posterior").stream());
    }

    private Points sample(
            Points start,
            Function<Misfit.At, DoubleFunction<double[]>> likelihood,
            int count,
            int finalSweeps,
            RandomStream random) {
        TemperedSampler sampler = sampler(likelihood, random);
        return Stream.iterate(sampler.settle(start, count), sampler::moved)
                .skip(finalSweeps)
                .findFirst()
                .orElseThrow();
    }

    /** It samples normal scores that follow their prior times a likelihood, which changes with a temperature. */
    private TemperedSampler sampler(Function<Misfit.At, DoubleFunction<double[]>> likelihood, RandomStream random) {
        return new TemperedSampler(
                points -> {
                    DoubleFunction<double[]> there = likelihood.apply(misfit.at(points));
                    return temperature -> {
                        double[] values = there.apply(temperature);
                        Stream.of(Rows.columns(points)).forEach(column -> Rows.addSquares(values, -0.5, column));
                        return values;
                    };
                },
                List.of(Move.INDEPENDENT, Move.DIFFERENTIAL, Move.INDEPENDENT),
                random);
    }

    /** A weighted sample that reaches far into the tails. */
    public WeightedPoints deepSample() {
        WeightedPoints deep = sampler(there -> temperature -> there.expected(), seed.derive("tails").stream())
                .deepened(scores, DEEP_POINTS);
        return new WeightedPoints(misfit.inputs(deep.points()), deep.weights());
    }

    /** Any number of equally likely points. */
    public Points sample(int count) {
        return count <= PARTICLES ? inputs.slice(0, count) : misfit.inputs(scores(count));
    }

    /** The equally likely points on which the answer rests. */
    public Points inputs() {
        return inputs;
    }

    /** The same in the scores of the {@link Misfit}. */
    public Points scores() {
        return scores;
    }

    /** Points at which the inputs may lie, if the model errs in their favour. */
    public Points possibleInputs() {
        return misfit.inputs(hopeful);
    }

    /** {@link Misfit.At#modelError} at each of those. */
    public double[] modelErrors() {
        return modelErrors.clone();
    }

    /**
     * The model's error in units of the measurements' errors, as a root mean square over the possible inputs. It bounds
     * the shift of any mean, in units of the posterior's standard deviation. A point counts as 1 at most, so the square
     * also bounds the share that is unexplored.
     */
    public double error() {
        return Math.sqrt(Arrays.stream(modelErrors)
                .map(variance -> Math.min(1, variance))
                .average()
                .orElseThrow());
    }

    /** The mean of an input, and its central 95%. */
    public Estimate estimate(int input) {
        double[] values = inputs.column(input);
        return Estimate.among(Moments.mean(values), values);
    }

    /** The scores at which the posterior is densest. */
    public Points bestScores() {
        return Points.of(best.get());
    }

    public double[] best() {
        return misfit.inputs(bestScores()).row(0);
    }

    /** The run whose results are nearest to those of the best fit. */
    public Run nearestRun() {
        return runs.get(emulator.nearestRun(best()).getKey());
    }

    /** The separate modes, the likeliest first, each as the indices of its points. */
    public List<int[]> modes() {
        return modes.get();
    }

    public Identifiability identifiability() {
        return identifiability.get();
    }

    public InputSpace space() {
        return space;
    }

    /** Those of the finest level of fidelity come first. */
    public List<Run> runs() {
        return runs;
    }

    public Emulator emulator() {
        return emulator;
    }

    public Misfit misfit() {
        return misfit;
    }

    Seed seed() {
        return seed;
    }
}
