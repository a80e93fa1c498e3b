package org.sonde.gp;

import java.util.Arrays;
import java.util.List;

/** The posterior mean and variance at each of some points, without the noise. */
public sealed class Prediction permits JointPrediction {
    private final double[] means;
    private final double[] variances;

    Prediction(double[] means, double[] variances) {
        this.means = means;
        this.variances = variances;
    }

    /** The mean and variance of an even mixture of predictions at the same points. */
    public static Prediction mixing(List<Prediction> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        double[] means = new double[parts.get(0).size()];
        double[] variances = new double[means.length];
        Arrays.setAll(
                means, i -> parts.stream().mapToDouble(part -> part.mean(i)).sum() / parts.size());
        Arrays.setAll(
                variances,
                i -> parts.stream()
                                .mapToDouble(part -> part.variance(i) + Math.pow(part.mean(i) - means[i], 2))
                                .sum()
                        / parts.size());
        return new Prediction(means, variances);
    }

    public final int size() {
        return means.length;
    }

    public final double mean(int point) {
        return means[point];
    }

    /** The variance. If rounding makes it negative, the result is 0. */
    public final double variance(int point) {
        return Math.max(0, variances[point]);
    }

    public final double sd(int point) {
        return Math.sqrt(variance(point));
    }

    /** A copy of the means. */
    public final double[] means() {
        return means.clone();
    }

    /** A copy of the variances. */
    public final double[] variances() {
        return Arrays.stream(variances).map(variance -> Math.max(0, variance)).toArray();
    }
}
