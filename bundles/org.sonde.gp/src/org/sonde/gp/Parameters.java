package org.sonde.gp;

import java.util.List;

/**
 * The numbers that a fit estimates, in the units of the inputs and the output.
 *
 * @param ranges one an input
 * @param noiseVariance of every run, past and future, on top of any that the observations state
 */
public record Parameters(double variance, List<Double> ranges, double noiseVariance) {
    public Parameters {
        ranges = List.copyOf(ranges);
        if (!(variance > 0 && noiseVariance >= 0) || ranges.stream().anyMatch(range -> !(range > 0))) {
            throw new IllegalArgumentException("The variance and ranges must be above 0, and the noise not below");
        }
    }
}
