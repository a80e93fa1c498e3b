package org.sonde.gp.internal.estimation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigedProcess;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.TruncatedNormal;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * The scatter of a random output, as a second process for the logarithm of its variance (Binois, Gramacy and Ludkovski,
 * 2018). That process is fitted to the squared leave-one-out errors of the first, by Fisher's scoring.
 *
 * @param mean the first process, in which each run has the noise that the second predicts for it
 * @param logPrice what the freedom of the second costs in log-likelihood, by Laplace's approximation
 */
public record Scatter(KrigedProcess mean, KrigedProcess logVariance, double logPrice) {
    private static final int ROUNDS = 7;
    /** The prior variances that are tried. None is near 0, since few runs cannot show that a scatter is even. */
    private static final double[] VARIANCES = {2, 10, 50};
    /** These keep a step short while the scatter is far off, or is hidden by the error of the mean. */
    private static final double MOST_SQUARE = 16;

    private static final double MOST_GAIN = 2;

    /** From a process with one noise for all its runs. */
    public static Scatter of(KrigedProcess even) {
        Dataset runs = even.runs();
        Hyperparameters own = even.parameters();
        // A process of few runs may pass through their scatter.
        double start = Math.log(Math.max(
                        own.noiseVariance(),
                        0.1 * Ranks.median(even.leaveOneOut().variances()))
                + Double.MIN_NORMAL);
        double[] logs = Rows.of(runs.size(), run -> start);
        KrigedProcess mean = even;
        for (int round = 1; ; round++) {
            Dataset working = working(runs, mean.leaveOneOut(), logs);
            KrigedProcess second = likeliest(working);
            double[] found = second.means(runs.points());
            mean = even.system()
                    .prior
                    .given(
                            new Hyperparameters(own.variance(), own.lengthScales(), 0),
                            runs.withMoreNoise(run -> Math.exp(found[run])).expectingNoise());
            if (round == ROUNDS) {
                double fitted = Rows.sum(
                        runs.size(),
                        run -> TruncatedNormal.logDensity(
                                        (working.value(run) - found[run]) / Math.sqrt(working.noise(run)))
                                - 0.5 * Math.log(working.noise(run)));
                return new Scatter(mean, second, fitted - logLikelihood(second));
            }
            logs = found;
        }
    }

    private static Dataset working(Dataset runs, Marginals leftOut, double[] logs) {
        double[] totals = Rows.of(logs.length, run -> Math.exp(logs[run]) + leftOut.variance(run) + runs.noise(run));
        double[] gains = Rows.of(logs.length, run -> Math.min(1e3, totals[run] / Math.exp(logs[run])));
        return Dataset.of(
                        runs.points(),
                        Rows.of(
                                logs.length,
                                run -> logs[run]
                                        + Math.min(MOST_GAIN, gains[run])
                                                * (Math.min(
                                                                MOST_SQUARE,
                                                                Math.pow(runs.value(run) - leftOut.mean(run), 2)
                                                                        / totals[run])
                                                        - 1)))
                .withMoreNoise(run -> 2 * gains[run] * gains[run])
                .expectingNoise();
    }

    private static KrigedProcess likeliest(Dataset working) {
        List<Double> lengthScales = new Frame(working.points()).typicalLengthScales(1);
        GaussianProcess prior = new GaussianProcess(Kernels.matern(2.5), Monomials.CONSTANT);
        return Arrays.stream(VARIANCES)
                .mapToObj(variance -> prior.given(new Hyperparameters(variance, lengthScales, 0), working))
                .max(Comparator.comparingDouble(Scatter::logLikelihood))
                .orElseThrow();
    }

    private static double logLikelihood(KrigedProcess process) {
        return process.likelihood(true, false).value();
    }
}
