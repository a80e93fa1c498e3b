package org.sonde.gp.internal.estimation;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * The prior of the hyperparameters, at those of a system. It is of the logarithms of the length scales, each divided by
 * its typical value.
 *
 * <p>With few inputs they are independent and normal. With many inputs, with the few runs of a level of fidelity, or
 * with the mere signs of a boundary,
 * they share a centre that is nearly free: an output that is nearly linear has long length scales in all inputs at
 * once. Their scatter around it follows Student's law, since an output that few inputs drive has a few short ones.
 */
final class Hyperprior {
    /** Two of these are a factor of 20. */
    static final double SD = 1.5;

    private static final double CENTRE_SD = 3;
    private static final double FREEDOM = 3;

    /** What a process adds to its base: its median size as a share of the runs' spread, and the log deviation of it. */
    private static final double USUAL_SIZE = 0.1;

    private static final double SIZE_SD = 2.5;

    private final double[] gradient;
    private double logDensity;

    Hyperprior(KrigingSystem system, boolean penalised, boolean ofBoundary) {
        List<Double> typical = system.frame.typicalLengthScales(1);
        double[] logs = Rows.of(
                typical.size(),
                j -> penalised ? Math.log(system.parameters.lengthScales().get(j) / typical.get(j)) : 0);
        gradient = new double[logs.length + 2];
        boolean built = system.prior.base().isPresent();
        if (built) {
            gradient[0] = 0.5
                    * normal(
                            Math.log(Math.sqrt(system.parameters.variance()) / (USUAL_SIZE * system.runs.spread())),
                            SIZE_SD);
        }
        if (logs.length <= Estimator.FEW_INPUTS && !built && !ofBoundary) {
            IntStream.range(0, logs.length).forEach(j -> gradient[1 + j] = normal(logs[j], SD));
            return;
        }
        double centre = Moments.mean(logs);
        double[] slopes = Rows.of(logs.length, j -> student(logs[j] - centre));
        double shared = normal(centre, built ? SD : CENTRE_SD) / logs.length - Moments.mean(slopes);
        IntStream.range(0, logs.length).forEach(j -> gradient[1 + j] = slopes[j] + shared);
    }

    /** Adds a term to the log density, and returns its derivative. */
    private double normal(double value, double sd) {
        logDensity -= 0.5 * Math.pow(value / sd, 2);
        return -value / (sd * sd);
    }

    private double student(double value) {
        logDensity -= 0.5 * (FREEDOM + 1) * Math.log1p(value * value / FREEDOM);
        return -(FREEDOM + 1) * value / (FREEDOM + value * value);
    }

    /** Up to a constant. */
    double logDensity() {
        return logDensity;
    }

    /** In the order of {@link org.sonde.gp.internal.kriging.Likelihood#gradient}. */
    double[] gradient() {
        return gradient;
    }
}
