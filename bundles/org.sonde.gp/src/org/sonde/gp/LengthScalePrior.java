package org.sonde.gp;

import java.util.Arrays;
import org.sonde.numerics.sampling.Moments;

/**
 * The prior of the logarithms of the length scales, each taken from its typical value.
 *
 * <p>With few inputs they are independent and normal. With many, that would forbid what makes such a problem solvable. An output that is
 * nearly linear has long length scales in all inputs at once, so they share a centre that is nearly free. An output that few inputs drive has
 * a few short ones, so their scatter around the centre has the heavy tails of Student's law.
 */
final class LengthScalePrior {
    /** Two of these are a factor of 20. */
    static final double SD = 1.5;

    private static final double CENTRE_SD = 3;
    private static final double SCATTER = 1;
    private static final double FREEDOM = 3;

    private final double[] logs;
    private final double centre;

    LengthScalePrior(double[] logs) {
        this.logs = logs;
        centre = Moments.mean(logs);
    }

    /** −2 log density, up to a constant. */
    double deviance() {
        if (logs.length <= Model.FEW_INPUTS) {
            return Arrays.stream(logs).map(log -> (log / SD) * (log / SD)).sum();
        }
        return Math.pow(centre / CENTRE_SD, 2)
                + Arrays.stream(logs)
                        .map(log -> (FREEDOM + 1) * Math.log1p(Math.pow((log - centre) / SCATTER, 2) / FREEDOM))
                        .sum();
    }

    /** The derivatives of the log density. */
    double[] gradient() {
        if (logs.length <= Model.FEW_INPUTS) {
            return Arrays.stream(logs).map(log -> -(log / SD) / SD).toArray();
        }
        double[] pulls = Arrays.stream(logs)
                .map(log -> (FREEDOM + 1) * (log - centre) / (FREEDOM * SCATTER * SCATTER + Math.pow(log - centre, 2)))
                .toArray();
        double shared = Moments.mean(pulls) - centre / (CENTRE_SD * CENTRE_SD * logs.length);
        return Arrays.stream(pulls).map(pull -> shared - pull).toArray();
    }
}
