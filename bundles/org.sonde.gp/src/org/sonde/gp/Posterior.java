package org.sonde.gp;

import java.util.List;
import java.util.Optional;
import org.sonde.gp.internal.kriging.Derivatives;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.numerics.Points;

/** A Gaussian process given some runs. Immutable, and safe to share between threads. */
public final class Posterior {
    /** The least nugget of every estimated model. It is a few thousand times the rounding error of a Cholesky pivot. */
    public static final double LEAST_JITTER = KrigingSystem.LEAST_NUGGET;

    /**
     * A posterior variance below this share of the prior variance is rounding error, since it is a difference of
     * numbers that large.
     */
    public static final double ROUNDING = KrigingSystem.ROUNDING;

    final LatentProcess process;
    private final Prior prior;

    Posterior(LatentProcess process) {
        this(process, priorOf(process.system()));
    }

    Posterior(LatentProcess process, Prior prior) {
        this.process = process;
        this.prior = prior;
    }

    private static Prior priorOf(KrigingSystem system) {
        return new Prior(
                system.prior.kernel(),
                Trend.values()[system.prior.trend().degree() + 1],
                Parameters.of(system.parameters));
    }

    /** For an output in pieces, it is that of the first. It has a length scale for each of the {@link Features}. */
    public Prior prior() {
        return prior;
    }

    public Observations observations() {
        return new Observations(process.runs());
    }

    /** The nugget that was added to the diagonal to factorise the matrix, as a share of the prior's variance. */
    public double jitter() {
        return process.system().nugget;
    }

    /** The number of runs minus the number of the trend's coefficients. */
    public int degreesOfFreedom() {
        return process.degreesOfFreedom();
    }

    /** Means and variances, in memory that grows with the number of points alone. */
    public Prediction predict(Points points) {
        return new Prediction(process.predict(points));
    }

    /** The means alone. With n runs, each point usually costs O(n) in place of O(n²). */
    public double[] means(Points points) {
        return process.means(points);
    }

    public Tangent tangent(double[] point) {
        Derivatives there = process.derivatives(point);
        return new Tangent(there.mean(), there.variance(), there.ofMean(), there.ofVariance());
    }

    public JointPrediction predictJointly(Points points) {
        return new JointPrediction(process.jointly(points));
    }

    /** The estimated trend alone, f(x)ᵀβ. */
    public double[] trendAt(Points points) {
        return process.trendAt(points);
    }

    /**
     * A cheaper posterior with the same parameters, given only {@code count} of the runs.
     *
     * @throws CannotFitException if those do not determine the trend
     */
    public Posterior thinnedTo(int count) {
        return new Posterior(CannotFitException.unless(() -> process.thinnedTo(count)));
    }

    /** The prediction of each run from all the others, with the trend estimated again (Dubrule, 1983). */
    public Prediction leaveOneOut() {
        return new Prediction(process.leaveOneOut());
    }

    /**
     * The standardised residuals of a {@link #leaveOneOut} prediction.
     *
     * @deprecated use {@link #standardisedResiduals}
     */
    @Deprecated
    public double[] surprises(Prediction leftOut) {
        return standardisedResiduals();
    }

    /** Each run's error in a {@link #leaveOneOut} prediction, divided by that error's standard deviation. */
    public double[] standardisedResiduals() {
        return process.standardisedResiduals();
    }

    /** The posterior with one more run and the same parameters, in O(n²). */
    public Posterior with(double[] point, double value) {
        return new Posterior(CannotFitException.unless(() -> process.with(point, value)), prior);
    }

    /** The posterior as if the points had been run and had returned their means: the kriging believer. */
    public Posterior believing(List<double[]> points) {
        return new Posterior(CannotFitException.unless(() -> process.believing(points)), prior);
    }

    /**
     * The variance of the noise that a new run is expected to have: the prior's, plus the median of that which is known
     * run by run.
     */
    public double noiseVariance() {
        return process.system().nextNoise();
    }

    /** Its inner form, if that has this type. It is for Sonde's own bundles: no such type is API. */
    public <T> Optional<T> adapt(Class<T> type) {
        return Optional.of(process).filter(type::isInstance).map(type::cast);
    }
}
