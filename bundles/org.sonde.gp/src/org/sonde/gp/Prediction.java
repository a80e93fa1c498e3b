package org.sonde.gp;

import java.util.List;
import org.sonde.gp.internal.kriging.Marginals;
import org.sonde.numerics.dense.Rows;

/** The posterior mean and variance at each of some points, without the noise. */
public sealed class Prediction permits JointPrediction {
    final Marginals marginals;

    Prediction(Marginals marginals) {
        this.marginals = marginals;
    }

    /** The mean and variance of an even mixture of predictions at the same points. */
    public static Prediction mixing(List<Prediction> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int size = parts.get(0).size();
        double[] means = Rows.of(size, i -> Rows.sum(Rows.of(parts, part -> part.mean(i))) / parts.size());
        return new Prediction(new Marginals(
                means,
                Rows.of(
                        size,
                        i -> Rows.sum(Rows.of(parts, part -> part.variance(i) + Math.pow(part.mean(i) - means[i], 2)))
                                / parts.size())));
    }

    public final int size() {
        return marginals.size();
    }

    public final double mean(int point) {
        return marginals.mean(point);
    }

    /** The variance. If rounding makes it negative, the result is 0. */
    public final double variance(int point) {
        return marginals.variance(point);
    }

    public final double sd(int point) {
        return Math.sqrt(variance(point));
    }

    /** A copy of the means. */
    public final double[] means() {
        return marginals.means().clone();
    }

    /** A copy of the variances. */
    public final double[] variances() {
        return Rows.of(size(), this::variance);
    }
}
