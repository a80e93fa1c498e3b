package org.sonde.gp.internal.kriging;

import java.util.List;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.numerics.Points;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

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
                .withMoreNoise(i -> (runs.isOneSided(i) ? runs : system.runs).noise()[i])
                .with(system.runs.partials());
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
        return Math.min(runs.size() - Math.min(1, system.trend.size()), runs.rows() - system.trend.size());
    }

    @Override
    public KrigedJoint jointly(Points points) {
        return new KrigedJoint(system, points);
    }

    @Override
    public WrittenLaw write(List<Term> point) {
        return new WrittenKriging(system, point).law();
    }

    @Override
    public double[] means(Points points) {
        if (!system.isPlain()) {
            return predict(points).means();
        }
        double[] means = trendAt(points);
        double[][] scaled = system.scale(points);
        double[] weights = system.dualWeights();
        system.partials.addWithValues(means, weights, scaled);
        for (int i = 0; i < runs.size(); i++) {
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

    private Marginals predictLeftOut() {
        return new LeftOut(system).eachRun(runs);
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

    /** If the runs have derivatives, so has this one. They are those that are predicted once its value is known. */
    @Override
    public KrigedProcess with(double[] point, double value) {
        KrigingSystem valued = system.with(point, value);
        List<Partial> like = system.expected;
        double[] slopes = like.isEmpty() ? point : Derivatives.of(valued, point).ofMean();
        List<Partial> more = Lists.map(
                like,
                each -> new Partial(
                        runs.size(),
                        each.coordinate(),
                        each.step(),
                        each.step() * slopes[each.coordinate()],
                        each.noise(),
                        0));
        return new KrigedProcess(
                more.isEmpty() ? valued : system.with(point, value, more),
                runs.with(point, value).with(Lists.concat(runs.partials(), more)),
                logCorrection);
    }

    @Override
    public List<KrigedProcess> parts() {
        return List.of(this);
    }

    @Override
    public KrigedProcess believing(double[] point) {
        return with(point, jointly(Points.of(point)).marginals().mean(0));
    }
}
