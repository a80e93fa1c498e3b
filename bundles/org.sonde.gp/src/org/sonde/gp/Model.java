package org.sonde.gp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sonde.gp.kernel.Kernel;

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
    /** The time of a fit grows as the cube of the number of runs. Beyond this many, each step uses cheaper approximations. */
    public static final int MANY_RUNS = 100;

    /** Beyond this many inputs, runs cannot fill the space, and the model has to find what makes the output simple. */
    public static final int FEW_INPUTS = 8;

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
        int fewest = fewestRuns(dimension);
        if (observations.size() < fewest) {
            throw new CannotFitException(
                    "it takes at least " + fewest + " runs with a result, and the study has " + observations.size());
        }
        if (isFixed()) {
            Parameters parameters =
                    new Parameters(variance.orElseThrow(), ranges.orElseThrow(), noiseVariance.orElseThrow());
            return new Prior(kernels.get(0), trend, parameters).given(observations);
        }
        return kernels.stream()
                .map(kernel -> new ParameterSearch(this, ModelForm.of(kernel), observations).run(warmStart))
                .max(Comparator.comparingDouble(
                        posterior -> posterior.likelihood(estimation).value()))
                .orElseThrow();
    }

    /**
     * How many runs are enough to choose among candidates: {@link #MANY_RUNS}, and one more for each further term of
     * the trend.
     */
    int enoughRuns(int dimension) {
        return MANY_RUNS + Math.max(0, trend.size(dimension) - 1);
    }

    /** {@code count} of the observations, evenly spaced in their order; empty if those would not determine a model. */
    Optional<Observations> subset(Observations observations, int count) {
        Observations subset = observations.thinnedTo(count);
        return subset.isFlat() || !trend.isDeterminedBy(subset.points()) ? Optional.empty() : Optional.of(subset);
    }

    /**
     * The likeliest model that the {@link #tuning} allows, given a {@link #fit} and the values that matter.
     *
     * @deprecated use {@link ModelSelector}, whose model answers in the output's own units
     */
    @Deprecated
    public Warped tune(Posterior fitted, double low, double high) {
        Selection.Trial best = Selection.run(this, fitted, new ValueRange(low, high), Optional.empty());
        return new Warped(best.posterior(), best.form().warp());
    }
}
