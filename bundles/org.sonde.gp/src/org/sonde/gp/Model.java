package org.sonde.gp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sonde.gp.internal.candidate.Candidates;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.estimation.HyperparameterSearch;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.selection.Fitter;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.OutputFitter;
import org.sonde.gp.internal.selection.SearchSpace;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;

/**
 * A family of priors, from which {@link #fit} takes the likeliest. A parameter that is empty is estimated.
 *
 * @param kernels the kernels to choose among, usually one
 * @param ranges the length scales, one per input
 */
public record Model(
        List<Kernel> kernels,
        Trend trend,
        Estimation estimation,
        Optional<Double> variance,
        Optional<List<Double>> ranges,
        Optional<Double> noiseVariance,
        Tuning tuning) {
    /** A fit's time grows as the cube of the number of runs. Beyond this many, a step uses approximations. */
    public static final int MANY_RUNS = Estimator.MANY_RUNS;

    /** Beyond this many inputs, runs cannot fill the space, and the model has to find what makes the output simple. */
    public static final int FEW_INPUTS = Estimator.FEW_INPUTS;

    public Model {
        kernels = List.copyOf(kernels);
    }

    /** A model that is not tuned. */
    public Model(
            List<Kernel> kernels,
            Trend trend,
            Estimation estimation,
            Optional<Double> variance,
            Optional<List<Double>> ranges,
            Optional<Double> noiseVariance) {
        this(kernels, trend, estimation, variance, ranges, noiseVariance, Tuning.NONE);
    }

    /** This model with another tuning, which says what a {@link ModelSelector} may try. */
    public Model with(Tuning other) {
        return new Model(kernels, trend, estimation, variance, ranges, noiseVariance, other);
    }

    /** The same for a random output. Its scatter is estimated, and would hide pieces and digits. */
    Model ofRandomOutput() {
        return new Model(
                kernels,
                trend,
                estimation == Estimation.BAYES ? Estimation.PENALISED_REML : estimation,
                variance,
                ranges,
                Optional.empty(),
                tuning.without(Lists.filter(
                        tuning.candidates(),
                        name -> !Set.of("scale", "warp", "kernel", "terms").contains(name))));
    }

    /** The runs with at most so many derivatives, or with none if a kernel has none. */
    Dataset usable(Dataset runs, int mostPartials) {
        boolean smooth =
                kernels.stream().allMatch(kernel -> new GaussianProcess(kernel, trend.monomials()).takesDerivatives());
        return (smooth ? runs.withLatestPartials(mostPartials) : runs.with(List.of())).expectingNoise();
    }

    /** A constant trend and no noise, with the rest estimated by penalised REML. */
    public static Model of(Kernel kernel) {
        return new Model(
                List.of(kernel),
                Trend.CONSTANT,
                Estimation.PENALISED_REML,
                Optional.empty(),
                Optional.empty(),
                Optional.of(0.0));
    }

    /** Whether the model passes through its runs. */
    public boolean interpolates() {
        return noiseVariance.filter(noise -> noise == 0).isPresent();
    }

    /** The fewest runs that {@link #fit} accepts. */
    public int fewestRuns(int dimension) {
        return Math.max(1, trend.size(dimension) + (isFixed() ? 0 : 2));
    }

    /** Whether nothing is left to estimate. */
    public boolean isFixed() {
        return kernels.size() == 1 && variance.isPresent() && ranges.isPresent() && noiseVariance.isPresent();
    }

    /**
     * Estimates the parameters and conditions on the observations. The result does not depend on their units.
     *
     * @param warmStart the parameters of an earlier fit, to search from as well
     * @throws CannotFitException if the observations do not determine a model
     */
    public Posterior fit(Observations observations, Optional<Parameters> warmStart) {
        int dimension = observations.points().dimension();
        if (ranges.filter(given -> given.size() != dimension).isPresent()) {
            throw new IllegalArgumentException(
                    "The model needs one length scale for each of the " + dimension + " inputs");
        }
        requireRuns(fewestRuns(dimension), observations.size());
        if (isFixed()) {
            Parameters parameters =
                    new Parameters(variance.orElseThrow(), ranges.orElseThrow(), noiseVariance.orElseThrow());
            return new Prior(kernels.get(0), trend, parameters).given(observations);
        }
        return new Posterior(CannotFitException.unless(() -> kernels.stream()
                .map(kernel -> search(kernel, observations.runs).search(warmStart.map(Parameters::internal)))
                .max(Comparator.comparingDouble(estimator()::logDensity))
                .orElseThrow()));
    }

    static void requireRuns(int fewest, int count) {
        if (count < fewest) {
            throw new CannotFitException(
                    "it takes at least " + fewest + " runs with a result, and the study has " + count);
        }
    }

    Estimator estimator() {
        boolean restricted = estimation != Estimation.ML;
        return new Estimator(restricted, restricted && estimation != Estimation.REML, variance, ranges, noiseVariance);
    }

    HyperparameterSearch search(Kernel kernel, Dataset runs) {
        return new HyperparameterSearch(estimator(), new GaussianProcess(kernel, trend.monomials()), runs);
    }

    /** The models that the tuning allows, from the kernel with this index. */
    SearchSpace space(int kernel, Focus focus) {
        return new SearchSpace(
                Specification.of(new GaussianProcess(kernels.get(kernel), trend.monomials()), focus),
                estimator(),
                Lists.concat(
                        Lists.filter(
                                Candidates.all(tuning.kernels()),
                                each -> tuning.candidates().contains(each.name())),
                        Candidates.checks()));
    }

    /** The likeliest of those and then its rivals, given a {@link #fit} and the choice for fewer runs. */
    List<Trial> select(Posterior first, ValueRange values, Optional<ModelChoice> earlier) {
        SearchSpace space = space(kernels.indexOf(first.prior().kernel()), new Focus(values.low(), values.high()));
        OutputFitter fitter = new OutputFitter(estimator(), first.process.runs());
        Fitter.Scored plain = fitter.plain(space.plain(), new KrigedProcess(first.process.system()));
        return CannotFitException.unless(new Selection(
                space, fitter, plain, earlier.map(ModelChoice::internal).orElse(Selection.Earlier.NONE))::run);
    }

    /**
     * The likeliest model that the {@link #tuning} allows, given a {@link #fit} and the values that matter.
     *
     * @deprecated use {@link ModelSelector}, whose model answers in the output's own units
     */
    @Deprecated
    public Warped tune(Posterior fitted, double low, double high) {
        OutputModel best = new ModelSelector(this)
                .select(fitted.observations(), first -> new ValueRange(low, high), Optional.empty(), new Seed(1));
        return new Warped(best.latent(), best.warp());
    }
}
