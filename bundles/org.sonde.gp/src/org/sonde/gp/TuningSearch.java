package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.kernel.Kernel;

/**
 * Looks for a likelier warp, kernel, sum of terms and jump than a plain fit's, in that order. Each trial starts from the best
 * parameters so far.
 */
final class TuningSearch {
    private static final int MOST_SCALES = 10;

    /** A trial must raise the log-likelihood by this much, or chance would often pick one. */
    private static final double LEAST_GAIN = 1;

    /** The same for a jump, which is the best of hundreds of places and changes the model far more. */
    private static final double LEAST_GAIN_OF_JUMP = 20;

    /** The same for a smoother kernel. Kinks far from a limit lower its likelihood, though it is the better one near the limit. */
    private static final double LEAST_GAIN_OF_SMOOTHNESS = -3;

    /** The same for an additive term, which rules out every interaction with its input. */
    private static final double LEAST_GAIN_OF_TERM = 5;

    private static final int MOST_TERMS = 8;

    /** Fewer runs fit a sum of terms by chance. */
    private static final int RUNS_AN_INPUT_FOR_TERMS = 10;

    /** Of a typical range, in the model that looks for a jump. */
    private static final double LEAST_RANGE = 0.2;

    /** Of the misfit: among {@link Model#MANY_RUNS many runs}, a real jump explains at least this. */
    private static final double LEAST_SHARE_OF_MANY = 0.3;

    private final Model model;
    private final Observations observations;
    private Trial best;

    private record Trial(Warped model, double logLikelihood) {
        Prior prior() {
            return model.posterior().prior();
        }
    }

    private TuningSearch(Model model, Posterior plain) {
        this.model = model;
        observations = plain.observations();
        best = judge(Warped.plain(plain));
    }

    /** Tunes a fit for the values from {@code low} to {@code high}. */
    static Warped run(Model model, Posterior plain, double low, double high) {
        TuningSearch search = new TuningSearch(model, plain);
        if (plain.observations().size() > Model.MANY_RUNS) {
            search.tryBestOfFewerRuns(low, high);
        } else {
            search.tryWarpsAndKernels(low, high);
        }
        if (model.tuning().jumps()) {
            search.tryJump();
        }
        return search.best.model;
    }

    private void tryBestOfFewerRuns(double low, double high) {
        Observations fewer = observations.thinnedTo(Model.MANY_RUNS);
        if (!fewer.isFlat()) {
            TuningSearch search = new TuningSearch(
                    model,
                    new ParameterSearch(model, best.prior().kernel(), Optional.empty(), fewer)
                            .refine(best.prior().parameters()));
            Trial plain = search.best;
            search.tryWarpsAndKernels(low, high);
            if (search.best != plain) {
                keepIfBetter(refit(search.best.prior().kernel(), search.best.model.warp()), LEAST_GAIN_OF_SMOOTHNESS);
            }
        }
    }

    private void tryWarpsAndKernels(double low, double high) {
        if (model.tuning().warps() && Double.isFinite(high - low)) {
            tryWarps(low, high);
        }
        for (Kernel kernel : model.tuning().kernels()) {
            boolean smoothest = kernel.equals(model.tuning().kernels().get(0));
            if (keepIfBetter(refit(kernel, best.model.warp()), smoothest ? LEAST_GAIN_OF_SMOOTHNESS : LEAST_GAIN)) {
                break;
            }
        }
        if (!Double.isFinite(high - low)
                && !model.tuning().kernels().isEmpty()
                && observations.size()
                        >= RUNS_AN_INPUT_FOR_TERMS * observations.points().dimension()) {
            tryAdditiveTerms();
        }
    }

    /** Gives one input after another a term of its own, while the likelihood rises. */
    private void tryAdditiveTerms() {
        Kernel base = best.prior().kernel();
        List<Integer> order = Arrays.stream(AdditiveKernel.byIndependence(best.model.posterior()))
                .boxed()
                .toList();
        int count = 1;
        while (count < Math.min(order.size(), MOST_TERMS)
                && keepIfBetter(
                        refit(new AdditiveKernel(base, order.subList(0, count)), Warp.NONE), LEAST_GAIN_OF_TERM)) {
            count++;
        }
    }

    private void tryWarps(double low, double high) {
        double level = 0.5 * (low + high);
        double[] values = Arrays.stream(observations.values()).sorted().toArray();
        double least = Math.min(low, values[0]);
        double most = Math.max(high, values[values.length - 1]);
        double plain = best.logLikelihood;
        climb(
                plain,
                shrinking(Math.max(most - level, level - least), 0.25)
                        .filter(scale -> scale > high - level)
                        .mapToObj(scale -> Warp.of(level, scale, level)));
        // A logarithm, from an origin beyond the end at which the values crowd.
        boolean crowdLow =
                Arrays.stream(values).map(value -> value - least).average().orElseThrow() < 0.5 * (most - least);
        climb(
                plain,
                shrinking(3 * (most - least), 0.1)
                        .mapToObj(gap -> Warp.of(crowdLow ? least - gap : most + gap, gap / 4, level)));
    }

    private static DoubleStream shrinking(double size, double factor) {
        return DoubleStream.iterate(size * factor, last -> last * factor).limit(MOST_SCALES);
    }

    /** Tries ever stronger warps while the likelihood rises. */
    private void climb(double start, Stream<Warp> warps) {
        double previous = start;
        for (Warp warp : warps.toList()) {
            Trial trial = refit(best.prior().kernel(), warp);
            keepIfBetter(trial, LEAST_GAIN);
            if (!(trial.logLikelihood > previous)) {
                return;
            }
            previous = trial.logLikelihood;
        }
    }

    /** A jump left unexplained passes for roughness or calls for a warp, so it is tried without either. */
    private void tryJump() {
        Kernel smoothest = model.tuning().kernels().stream()
                .findFirst()
                .orElse(model.kernels().get(0));
        int runs = observations.size();
        // The share that chance alone would give the plane's coefficients, and half the gain that is asked for.
        double telling = Math.max(
                (observations.points().dimension() + 1 + LEAST_GAIN_OF_JUMP / 2) / runs,
                runs > Model.MANY_RUNS ? LEAST_SHARE_OF_MANY : 0);
        Posterior stiff = stiffened(best.model.posterior());
        new JumpScreen(stiff.system())
                .best()
                .filter(place -> place.share() > Math.min(telling, 0.9))
                .ifPresent(place -> {
                    Posterior fit = new ParameterSearch(model, smoothest, Optional.of(place.jump()), observations)
                            .refine(stiff.prior().parameters());
                    if (!JumpEvidence.refutes(place.jump(), fit)) {
                        keepIfBetter(judge(Warped.plain(fit)), LEAST_GAIN_OF_JUMP);
                    }
                });
    }

    /** Close runs astride a jump can shrink a smooth model's ranges until it sees only noise, and so no jump. */
    private static Posterior stiffened(Posterior fit) {
        Parameters found = fit.prior().parameters();
        int dimension = found.ranges().size();
        List<Double> ranges = IntStream.range(0, dimension)
                .mapToObj(j -> Math.max(
                        found.ranges().get(j), LEAST_RANGE * Likelihood.typicalRange(fit.system().frame, j, dimension)))
                .toList();
        return ranges.equals(found.ranges())
                ? fit
                : new Posterior(KrigingSystem.of(
                        new Prior(
                                fit.prior().kernel(),
                                fit.prior().trend(),
                                new Parameters(found.variance(), ranges, found.noiseVariance())),
                        fit.observations(),
                        Posterior.LEAST_JITTER));
    }

    private boolean keepIfBetter(Trial trial, double leastGain) {
        boolean better = trial.logLikelihood > best.logLikelihood + leastGain;
        best = better ? trial : best;
        return better;
    }

    private Trial refit(Kernel kernel, Warp warp) {
        Observations warped = new Observations(
                observations.points(),
                Arrays.stream(observations.values()).map(warp::apply).toArray());
        return judge(new Warped(
                new ParameterSearch(model, kernel, Optional.empty(), warped)
                        .refine(best.prior().parameters()),
                warp));
    }

    private Trial judge(Warped warped) {
        double slopes = Arrays.stream(observations.values())
                .map(warped.warp()::logSlope)
                .sum();
        // The restricted likelihood is of fewer contrasts than runs, and must not gain from mere rescaling.
        double share = model.estimation() == Estimation.ML
                ? 1
                : warped.posterior().degreesOfFreedom() / (double) observations.size();
        return new Trial(
                warped, warped.posterior().likelihood(model.estimation()).value() + share * slopes);
    }
}
