package org.sonde.gp.internal.kriging;

import java.util.List;

/** The numbers of a process that are estimated. The noise is that of every run, in addition to any known noise. */
public record Hyperparameters(double variance, List<Double> lengthScales, double noiseVariance) {
    /** The variance and the noise variance, both multiplied by a factor. */
    public Hyperparameters times(double factor) {
        return new Hyperparameters(factor * variance, lengthScales, factor * noiseVariance);
    }
}
