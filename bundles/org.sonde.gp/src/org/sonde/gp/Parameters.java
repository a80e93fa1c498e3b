package org.sonde.gp;

import java.util.List;
import org.sonde.gp.internal.kriging.Hyperparameters;

/**
 * The hyperparameters that a fit estimates, in the units of the inputs and the output.
 *
 * @param ranges the length scales, one per input
 * @param noiseVariance of every run, past and future, in addition to any that the observations state
 */
public record Parameters(double variance, List<Double> ranges, double noiseVariance) {
    public Parameters {
        ranges = List.copyOf(ranges);
        if (!(variance > 0 && noiseVariance >= 0) || ranges.stream().anyMatch(range -> !(range > 0))) {
            throw new IllegalArgumentException(
                    "The variance and the length scales must be above 0, and the noise variance at least 0");
        }
    }

    static Parameters of(Hyperparameters own) {
        return new Parameters(own.variance(), own.lengthScales(), own.noiseVariance());
    }

    Hyperparameters internal() {
        return new Hyperparameters(variance, ranges, noiseVariance);
    }
}
