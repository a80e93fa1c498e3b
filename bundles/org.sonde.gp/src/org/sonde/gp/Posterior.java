package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;

/** A Gaussian process given some runs. Immutable, and safe to share between threads. */
public final class Posterior {
    /** The least nugget of every estimated model. It is a few thousand times the rounding error of a Cholesky pivot. */
    public static final double LEAST_JITTER = 1e-12;

    /**
     * A posterior variance below this share of the prior variance is rounding error, since it is a difference of numbers that
     * large.
     */
    public static final double ROUNDING = 1e-14;

    /**
     * Points per block: enough to fill the vector loops, and few enough for a block's rows to stay in cache. With its array
     * header, a row of this length fills whole cache lines, so rows that are allocated in turn are aligned alike.
     */
    private static final int BLOCK = 502;

    private final KrigingSystem system;

    /** These two are computed on first use. Threads that compute one at the same time get the same numbers. */
    private volatile double @Nullable [] dual;

    private volatile @Nullable Prediction leftOut;

    Posterior(KrigingSystem system) {
        this.system = system;
    }

    KrigingSystem system() {
        return system;
    }

    public Prior prior() {
        return system.prior;
    }

    public Observations observations() {
        return system.observations;
    }

    /** The nugget: what was added to the diagonal so that the matrix can be factorised, as a share of the prior's variance. */
    public double jitter() {
        return system.nugget;
    }

    /** The number of runs minus the number of the trend's coefficients. */
    public int degreesOfFreedom() {
        return system.observations.size() - system.trend.size();
    }

    /** Means and variances, in memory that grows with the number of points alone. */
    public Prediction predict(Points points) {
        double[] means = new double[points.size()];
        double[] variances = new double[points.size()];
        Parallel.forEach((means.length + BLOCK - 1) / BLOCK, index -> {
            int from = index * BLOCK;
            Prediction block = predictJointly(points.slice(from, Math.min(means.length, from + BLOCK)));
            for (int i = 0; i < block.size(); i++) {
                means[from + i] = block.mean(i);
                variances[from + i] = block.variance(i);
            }
        });
        return new Prediction(means, variances);
    }

    /** The means alone. With n runs, each point costs O(n) in place of O(n²). */
    public double[] means(Points points) {
        if (!system.isPlain()) {
            return predict(points).means();
        }
        double[] means = trendAt(points);
        double[][] scaled =
                system.frame.inLengthScales(points, prior().parameters().ranges());
        double[] weights = dual();
        for (int i = 0; i < weights.length; i++) {
            Rows.addScaled(
                    means, weights[i], prior().kernel().correlations(system.scaledRuns[i], scaled, means.length));
        }
        return means;
    }

    public Tangent tangent(double[] point) {
        return Tangent.of(system, dual(), point);
    }

    private double[] dual() {
        double[] known = dual;
        if (known == null) {
            known = system.dualWeights();
            dual = known;
        }
        return known;
    }

    public JointPrediction predictJointly(Points points) {
        return JointPrediction.of(system, points);
    }

    /** The estimated trend alone, f(x)ᵀβ. */
    public double[] trendAt(Points points) {
        double[][] basis = system.basis(points);
        system.trend.solveTransposedInPlace(basis);
        double[] values = new double[points.size()];
        Rows.addCombination(values, system.trendCoordinates, basis);
        return Arrays.stream(values).map(value -> value + system.offset).toArray();
    }

    /** The prediction of each run from all the other runs, with the trend estimated again, in closed form (Dubrule, 1983). */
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
        double[] dual = system.dualWeights();
        double[] means = system.observations.values();
        double[] variances = new double[means.length];
        for (int i = 0; i < means.length; i++) {
            means[i] -= dual[i] / precision[i][i];
            variances[i] = prior().parameters().variance() * (1 / precision[i][i] - system.noiseShare(i));
        }
        return new Prediction(means, variances);
    }

    /**
     * The standardised residuals of a {@link #leaveOneOut} prediction.
     *
     * @deprecated use {@link #standardisedResiduals}
     */
    @Deprecated
    public double[] surprises(Prediction leftOut) {
        return standardised(leftOut);
    }

    /** Each run's error in a {@link #leaveOneOut} prediction, divided by that error's standard deviation. */
    public double[] standardisedResiduals() {
        return standardised(leaveOneOut());
    }

    private double[] standardised(Prediction leftOut) {
        double[] values = system.observations.values();
        double variance = prior().parameters().variance();
        Arrays.setAll(
                values,
                i -> (values[i] - leftOut.mean(i))
                        / Math.sqrt(leftOut.variance(i) + variance * (system.noiseShare(i) + system.nugget)));
        return values;
    }

    /** The posterior with one more run and the same parameters, in O(n²). */
    public Posterior with(double[] point, double value) {
        return new Posterior(system.readyFor(point).with(point, value));
    }

    /** The posterior as if the points had been run and had returned their means: the kriging believer. */
    public Posterior believing(List<double[]> points) {
        Posterior believer = this;
        for (double[] point : points) {
            KrigingSystem ready = believer.system.readyFor(point);
            believer = new Posterior(ready.with(
                    point, JointPrediction.of(ready, Points.of(point)).mean(0)));
        }
        return believer;
    }

    /** The likelihood of the prior's parameters. */
    Likelihood likelihood(Estimation estimation) {
        return new Likelihood(system, estimation, false);
    }
}
