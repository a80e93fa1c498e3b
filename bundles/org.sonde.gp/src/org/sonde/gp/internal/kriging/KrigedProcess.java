package org.sonde.gp.internal.kriging;

import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;

/** One Gaussian process, given its runs. If some runs are intervals, the system holds their sites in their place. */
public final class KrigedProcess implements LatentProcess {
    private final KrigingSystem system;
    private final Dataset runs;

    /** The log-likelihood of the runs, minus that of the system's values. */
    private final double logCorrection;

    private final Lazy<Marginals> leftOut = new Lazy<>(this::predictLeftOut);
    private final Lazy<KrigedProcess> pinned = new Lazy<>(this::pin);

    public KrigedProcess(KrigingSystem system) {
        this(system, system.runs, 0);
    }

    KrigedProcess(KrigingSystem system, Dataset runs, double logCorrection) {
        this.system = system;
        this.runs = runs;
        this.logCorrection = logCorrection;
    }

    public Hyperparameters parameters() {
        return system.parameters;
    }

    /** A process with the variances that this one would have if each run with one bound had a value. */
    public KrigedProcess pinned() {
        return pinned.get();
    }

    private KrigedProcess pin() {
        if (runs.where(runs::isOneSided).length == 0) {
            return this;
        }
        Dataset exact = Dataset.of(runs.points(), new double[runs.size()])
                .withMoreNoise(i -> (runs.isOneSided(i) ? runs : system.runs).noise()[i]);
        return new KrigedProcess(KrigingSystem.of(system.prior, parameters(), exact, system.nugget));
    }

    /** See {@link Likelihood}. */
    public Likelihood likelihood(boolean restricted, boolean profiled) {
        return new Likelihood(system, restricted, profiled, logCorrection);
    }

    @Override
    public KrigingSystem system() {
        return system;
    }

    @Override
    public Dataset runs() {
        return runs;
    }

    @Override
    public int degreesOfFreedom() {
        return runs.size() - system.trend.size();
    }

    @Override
    public KrigedJoint jointly(Points points) {
        return new KrigedJoint(system, points);
    }

    @Override
    public double[] means(Points points) {
        if (!system.isPlain()) {
            return predict(points).means();
        }
        double[] means = trendAt(points);
        double[][] scaled = system.scale(points);
        double[] weights = system.dualWeights();
        for (int i = 0; i < weights.length; i++) {
            Rows.addScaled(
                    means, weights[i], system.prior.kernel().correlations(system.scaledRuns[i], scaled, means.length));
        }
        return means;
    }

    @Override
    public Derivatives derivatives(double[] point) {
        return system.isPlain() && system.prior.ridges().isEmpty()
                ? Derivatives.of(system, point)
                : Derivatives.byDifferences(this, point);
    }

    @Override
    public Marginals leaveOneOut() {
        return leftOut.get();
    }

    /** In closed form (Dubrule, 1983). */
    private Marginals predictLeftOut() {
        double[][] precision = system.contrastPrecision();
        return new Marginals(
                Rows.of(runs.size(), i -> system.runs.value(i) - system.dualWeights()[i] / precision[i][i]),
                Rows.of(runs.size(), i -> parameters().variance() * (1 / precision[i][i] - system.noiseShare(i))));
    }

    /** The error of a run that is an interval is the distance from the prediction to that interval. */
    @Override
    public double[] standardisedResiduals() {
        Marginals predicted = leaveOneOut();
        double noise = parameters().noiseVariance() + parameters().variance() * system.nugget;
        return Rows.of(
                runs.size(),
                i -> (Math.max(runs.lower(i), Math.min(runs.upper(i), predicted.mean(i))) - predicted.mean(i))
                        / Math.sqrt(predicted.variance(i) + noise + runs.noise()[i]));
    }

    @Override
    public KrigedProcess with(double[] point, double value) {
        return new KrigedProcess(system.with(point, value), runs.with(point, value), logCorrection);
    }

    @Override
    public KrigedProcess believing(double[] point) {
        return with(point, jointly(Points.of(point)).marginals().mean(0));
    }
}
