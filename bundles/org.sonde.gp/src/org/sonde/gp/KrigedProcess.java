package org.sonde.gp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;

/** One Gaussian process, given its runs. If some runs are intervals, the system holds their sites in their place. */
final class KrigedProcess implements LatentProcess {
    final KrigingSystem system;
    private final Observations observations;

    /** The log-likelihood of the observations, minus that of the system's. */
    private final double logCorrection;

    /** These two are computed on first use. Threads that compute one at the same time get the same numbers. */
    private volatile double @Nullable [] dual;

    private volatile @Nullable Prediction leftOut;

    private final Lazy<KrigedProcess> pinned = new Lazy<>(this::pin);

    KrigedProcess(KrigingSystem system) {
        this(system, system.observations, 0);
    }

    KrigedProcess(KrigingSystem system, Observations observations, double logCorrection) {
        this.system = system;
        this.observations = observations;
        this.logCorrection = logCorrection;
    }

    Parameters parameters() {
        return system.prior.parameters();
    }

    /**
     * A process with the variances that this one would have if every run with only one bound had a value. Its means are
     * of no use.
     */
    KrigedProcess pinned() {
        return pinned.get();
    }

    private KrigedProcess pin() {
        if (observations.where(observations::isOneSided).length == 0) {
            return this;
        }
        double[] noise = IntStream.range(0, observations.size())
                .mapToDouble(i -> (observations.isOneSided(i) ? observations : system.observations).noiseVariance(i))
                .toArray();
        return new KrigedProcess(
                KrigingSystem.of(system.prior, observations.replaced(new double[noise.length], noise), system.nugget));
    }

    Likelihood likelihood(Estimation estimation, boolean profiled) {
        return new Likelihood(system, estimation, profiled, logCorrection);
    }

    @Override
    public KrigedProcess main() {
        return this;
    }

    @Override
    public Observations observations() {
        return observations;
    }

    @Override
    public int degreesOfFreedom() {
        return observations.size() - system.trend.size();
    }

    @Override
    public JointPrediction predictJointly(Points points) {
        return KrigingCovariance.predict(system, points);
    }

    @Override
    public double[] means(Points points) {
        if (!system.isPlain()) {
            return predict(points).means();
        }
        double[] means = trendAt(points);
        double[][] scaled = system.frame.inLengthScales(points, parameters().ranges());
        double[] weights = dual();
        for (int i = 0; i < weights.length; i++) {
            Rows.addScaled(
                    means, weights[i], system.prior.kernel().correlations(system.scaledRuns[i], scaled, means.length));
        }
        return means;
    }

    @Override
    public double[] trendAt(Points points) {
        double[][] basis = system.basis(points);
        system.trend.solveTransposedInPlace(basis);
        double[] values = new double[points.size()];
        Rows.addCombination(values, system.trendCoordinates, basis);
        return Arrays.stream(values).map(value -> value + system.offset).toArray();
    }

    @Override
    public Tangent tangent(double[] point) {
        return system.isPlain() && observations.scale().ridges().isEmpty()
                ? Tangent.of(system, dual(), point)
                : Tangent.byDifferences(this, point);
    }

    private double[] dual() {
        double[] known = dual;
        if (known == null) {
            known = system.dualWeights();
            dual = known;
        }
        return known;
    }

    @Override
    public Prediction leaveOneOut() {
        Prediction known = leftOut;
        if (known == null) {
            known = predictLeftOut();
            leftOut = known;
        }
        return known;
    }

    private Prediction predictLeftOut() {
        double[][] precision = system.contrastPrecision();
        double[] means = system.observations.values();
        double[] variances = new double[means.length];
        for (int i = 0; i < means.length; i++) {
            means[i] -= dual()[i] / precision[i][i];
            variances[i] = parameters().variance() * (1 / precision[i][i] - system.noiseShare(i));
        }
        return new Prediction(means, variances);
    }

    @Override
    public double[] standardisedResiduals() {
        return standardised(leaveOneOut());
    }

    /** The error of a run that is an interval is the distance from the prediction to that interval. */
    double[] standardised(Prediction predicted) {
        double noise = parameters().noiseVariance() + parameters().variance() * system.nugget;
        return IntStream.range(0, observations.size())
                .mapToDouble(i -> (Math.max(observations.lower(i), Math.min(observations.upper(i), predicted.mean(i)))
                                - predicted.mean(i))
                        / Math.sqrt(predicted.variance(i) + noise + observations.noiseVariance(i)))
                .toArray();
    }

    @Override
    public KrigedProcess with(double[] point, double value) {
        return new KrigedProcess(
                system.readyFor(point).with(point, value), observations.with(point, value), logCorrection);
    }

    @Override
    public KrigedProcess believing(double[] point) {
        return with(
                point,
                KrigingCovariance.predict(system.readyFor(point), Points.of(point))
                        .mean(0));
    }
}
