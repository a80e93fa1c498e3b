package org.sonde.gp;

import java.util.List;
import org.sonde.numerics.Points;

/** A Gaussian process given some runs. Immutable, and safe to share between threads. */
public final class Posterior {
    /** The least nugget of every estimated model. It is a few thousand times the rounding error of a Cholesky pivot. */
    public static final double LEAST_JITTER = 1e-12;

    /**
     * A posterior variance below this share of the prior variance is rounding error, since it is a difference of numbers that
     * large.
     */
    public static final double ROUNDING = 1e-14;

    private final LatentProcess process;

    Posterior(LatentProcess process) {
        this.process = process;
    }

    LatentProcess process() {
        return process;
    }

    KrigingSystem system() {
        return process.main().system;
    }

    /** For an output that is modelled in pieces, this is the prior of the first piece. It has a length scale for each of the model's {@link Features}. */
    public Prior prior() {
        return system().prior;
    }

    public Observations observations() {
        return process.observations();
    }

    /** The nugget: what was added to the diagonal so that the matrix can be factorised, as a share of the prior's variance. */
    public double jitter() {
        return system().nugget;
    }

    /** The number of runs minus the number of the trend's coefficients. */
    public int degreesOfFreedom() {
        return process.degreesOfFreedom();
    }

    /** Means and variances, in memory that grows with the number of points alone. */
    public Prediction predict(Points points) {
        return process.predict(points);
    }

    /** The means alone. With n runs, each point usually costs O(n) in place of O(n²). */
    public double[] means(Points points) {
        return process.means(points);
    }

    public Tangent tangent(double[] point) {
        return process.tangent(point);
    }

    public JointPrediction predictJointly(Points points) {
        return process.predictJointly(points);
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
        return new Posterior(process.thinnedTo(count));
    }

    /** The prediction of each run from all the other runs, with the trend estimated again, in closed form (Dubrule, 1983). */
    public Prediction leaveOneOut() {
        return process.leaveOneOut();
    }

    /**
     * The standardised residuals of a {@link #leaveOneOut} prediction.
     *
     * @deprecated use {@link #standardisedResiduals}
     */
    @Deprecated
    public double[] surprises(Prediction leftOut) {
        return process instanceof KrigedProcess single ? single.standardised(leftOut) : standardisedResiduals();
    }

    /** Each run's error in a {@link #leaveOneOut} prediction, divided by that error's standard deviation. */
    public double[] standardisedResiduals() {
        return process.standardisedResiduals();
    }

    /** The posterior with one more run and the same parameters, in O(n²). */
    public Posterior with(double[] point, double value) {
        return new Posterior(process.with(point, value));
    }

    /** The posterior as if the points had been run and had returned their means: the kriging believer. */
    public Posterior believing(List<double[]> points) {
        LatentProcess believer = process;
        for (double[] point : points) {
            believer = believer.believing(point);
        }
        return new Posterior(believer);
    }

    /** The likelihood of the prior's parameters. */
    Likelihood likelihood(Estimation estimation) {
        return process.main().likelihood(estimation, false);
    }

    /**
     * The variance of the noise that a new run is expected to have: the prior's, plus the median of that which is known
     * run by run.
     */
    public double noiseVariance() {
        return prior().parameters().noiseVariance() + system().observations.nextNoise();
    }
}
