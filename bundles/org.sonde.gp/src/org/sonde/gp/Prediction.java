package org.sonde.gp;

/** The posterior mean and variance at each of some points, without the noise. */
public sealed class Prediction permits JointPrediction {
    private final double[] means;
    private final double[] variances;

    Prediction(double[] means, double[] variances) {
        this.means = means;
        this.variances = variances;
    }

    public final int size() {
        return means.length;
    }

    public final double mean(int point) {
        return means[point];
    }

    /** Never negative, though rounding can make the formula so. */
    public final double variance(int point) {
        return Math.max(0, variances[point]);
    }

    public final double sd(int point) {
        return Math.sqrt(variance(point));
    }
}
