package org.sonde.criteria.inference.internal.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.inference.internal.model.Emulator;
import org.sonde.criteria.inference.internal.model.LeastSquares;
import org.sonde.criteria.inference.internal.model.Misfit;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.posterior.Experiments;
import org.sonde.gp.CannotFitException;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Move;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.sampling.TemperedSampler;

/** The posterior of the inputs, given the measurements and the runs. Its parts are computed when needed. */
public final class InputPosterior {
    private static final int PARTICLES = 2000;
    private static final int FINAL_SWEEPS = 3;
    private static final double ROUGH = 0.5;

    /** The deviation of an estimated error's score before any data count. */
    private static final double HELD = 0.1;

    private static final int DEEP_POINTS = 1 << 17;

    private final InputSpace space;
    private final LeastSquares fit;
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

    /** @throws CannotFitException if no inputs are possible */
    public InputPosterior(LeastSquares fit, InputSpace space, Seed seed) {
        this.fit = fit;
        this.space = space;
        this.seed = seed;
        emulator = fit.emulator();
        misfit = fit.misfit();
        RandomStream random = seed.derive("particles").stream();
        Points start = new Sobol(2 * PARTICLES, misfit.dimension()).normal(random);
        if (Arrays.stream(misfit.at(start).hopeful(1)).noneMatch(Double::isFinite)) {
            throw new CannotFitException("the conditions and the crashes leave none of the inputs' values");
        }
        hopeful = hopeful(start, random);
        modelErrors = misfit.at(hopeful).modelError();
        scores = scores(PARTICLES);
        inputs = misfit.inputs(scores);
    }

    /**
     * While the likelihood is tempered, an estimated error stays near that of the least-squares fit. If it were free,
     * it would stay large until the temperature is nearly 1, and then fall faster than the particles can follow.
     */
    private Points hopeful(Points prior, RandomStream random) {
        double[] fitted = fit.scores();
        int first = misfit.varying().length;
        Points start = Points.ofColumns(Rows.matrix(
                fitted.length, j -> Rows.map(prior.column(j), score -> j < first ? score : fitted[j] + HELD * score)));
        return sample(
                start,
                points -> {
                    Misfit.At there = misfit.at(points);
                    double[] hold = new double[points.size()];
                    for (int j : Ranks.where(fitted.length, each -> each >= first)) {
                        Rows.addScaled(
                                hold,
                                0.5,
                                Rows.map(
                                        points.column(j),
                                        score -> score * score - Math.pow((score - fitted[j]) / HELD, 2)));
                    }
                    return temperature -> {
                        double[] values = there.hopeful(temperature);
                        Rows.addScaled(values, 1 - temperature, hold);
                        return values;
                    };
                },
                PARTICLES,
                1,
                random);
    }

    private Points scores(int count) {
        return sample(
                hopeful,
                points -> {
                    Misfit.At there = misfit.at(points);
                    return TemperedSampler.between(there.hopeful(1), there.expected());
                },
                count,
                FINAL_SWEEPS,
                seed.derive("posterior").stream());
    }

    private Points sample(
            Points start,
            Function<Points, DoubleFunction<double[]>> likelihood,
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
    private TemperedSampler sampler(Function<Points, DoubleFunction<double[]>> likelihood, RandomStream random) {
        int[] varying = misfit.varying();
        boolean[] ranged = new boolean[varying.length];
        IntStream.range(0, ranged.length)
                .forEach(k -> ranged[k] =
                        Double.isFinite(space.inputs().get(varying[k]).upper()
                                - space.inputs().get(varying[k]).lower()));
        return new TemperedSampler(
                points -> {
                    DoubleFunction<double[]> there = likelihood.apply(points);
                    return temperature -> {
                        double[] values = there.apply(temperature);
                        Stream.of(Rows.columns(points)).forEach(column -> Rows.addSquares(values, -0.5, column));
                        return values;
                    };
                },
                List.of(
                        Move.INDEPENDENT,
                        new AlongTheValley(Move.DIFFERENTIAL, ranged),
                        new AlongTheValley(Move.INDEPENDENT, ranged)),
                random);
    }

    /** A weighted sample that reaches far into the tails. */
    public WeightedPoints deepSample() {
        WeightedPoints deep = sampler(
                        points -> temperature -> misfit.at(points).expected(), seed.derive("tails").stream())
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

    /** Whether the model's error is so large that a misfit or a second mode may be its own, and not the solver's. */
    public boolean isRough() {
        return error() > ROUGH;
    }

    /**
     * The mean of an input, and its central 95%. A rough model favours the places near its runs, where it is sure. So
     * the interval then also holds the possible inputs, and the linearised interval of the least-squares fit.
     */
    public Estimate estimate(int input) {
        double[] values = inputs.column(input);
        Estimate own = Estimate.among(Moments.mean(values), values);
        if (!isRough()) {
            return own;
        }
        Estimate possible = Estimate.among(own.value(), possibleInputs().column(input));
        double[] ends = Rows.append(Rows.append(fit.ends().column(input), possible.lower()), possible.upper());
        return new Estimate(own.value(), Math.min(own.lower(), Rows.min(ends)), Math.max(own.upper(), Rows.max(ends)));
    }

    /** The scores at which the posterior is densest. */
    public Points bestScores() {
        return Points.of(best.get());
    }

    public double[] best() {
        return misfit.inputs(bestScores()).row(0);
    }

    /** The run whose results are nearest to those of the best fit, in one test. */
    public Run nearestRun(int test) {
        return emulator.nearestRun(best(), test).getKey();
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
        return emulator.runs();
    }

    public LeastSquares leastSquares() {
        return fit;
    }

    public Experiments tests() {
        return emulator.table().experiments();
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
