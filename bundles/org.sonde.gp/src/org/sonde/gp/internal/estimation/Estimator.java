package org.sonde.gp.internal.estimation;

import java.util.List;
import java.util.Optional;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.kriging.ThinQr;
import org.sonde.gp.internal.kriging.UnderdeterminedException;
import org.sonde.gp.internal.observation.Dataset;

/**
 * How hyperparameters are estimated. One that is present is given, and is not estimated.
 *
 * @param restricted whether the likelihood is the restricted one
 * @param penalised whether the {@link Hyperprior} is added to it
 */
public record Estimator(
        boolean restricted,
        boolean penalised,
        Optional<Double> variance,
        Optional<List<Double>> lengthScales,
        Optional<Double> noiseVariance) {
    /** The time of a fit grows as the cube of the number of runs. Beyond this many, a step uses approximations. */
    public static final int MANY_RUNS = 100;

    /** Beyond this many inputs, runs cannot fill the space. */
    public static final int FEW_INPUTS = 8;

    /** Models are compared on at most so many derivatives. */
    public static final int PARTIALS_TO_SEARCH = 200;

    /** The chosen model is given at most so many. A prediction costs their square. */
    public static final int MOST_PARTIALS = 880;

    /** Only the sign of a boundary's process is seen, so its variance is fixed. */
    public static final Estimator OF_BOUNDARY =
            new Estimator(true, true, Optional.of(1.0), Optional.empty(), Optional.of(0.0));

    /** The same, with the noise estimated too if it is asked for. */
    public Estimator withNoise(boolean estimated) {
        return estimated ? new Estimator(restricted, penalised, variance, lengthScales, Optional.empty()) : this;
    }

    /** The objective of the estimate at a process's own hyperparameters. */
    public double logDensity(KrigedProcess process) {
        return process.likelihood(restricted, false).value()
                + hyperprior(process.system()).logDensity();
    }

    Hyperprior hyperprior(KrigingSystem system) {
        return new Hyperprior(system, penalised, this == OF_BOUNDARY);
    }

    /** How many runs are enough to compare models: {@link #MANY_RUNS}, and one for each further term of the trend. */
    public static int enoughRuns(GaussianProcess prior, int dimension) {
        return MANY_RUNS + Math.max(0, prior.trend().at(new double[dimension][0]).length - 1);
    }

    /** {@code count} evenly spaced runs; empty if there are no more than that, or if they do not determine a model. */
    public static Optional<Dataset> subset(GaussianProcess prior, Dataset runs, int count) {
        try {
            return Optional.of(runs)
                    .filter(all -> all.size() > count)
                    .map(all -> all.thinnedTo(count))
                    .filter(some -> !some.isFlat()
                            && new ThinQr(prior.trend().at(new Frame(some.points()).inSpans(some.points()))).size()
                                    < count);
        } catch (UnderdeterminedException dependent) {
            return Optional.empty();
        }
    }
}
