package org.sonde.criteria.optimization.internal.problem;

import java.util.Arrays;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** The statistic of an uncertain output that a robust optimisation uses. */
public enum Statistic {
    MEAN,
    DEVIATION,

    /** The standard deviation is added to the mean to minimise, and subtracted from it to maximise. */
    MEAN_PLUS_DEVIATION,
    QUANTILE;

    /** A statistic of equally likely values, and its derivative by each. */
    public record Linearised(double value, double[] weights) {}

    /** {@code adverse} is 1 if high values are bad, and −1 if low ones are. */
    public Linearised of(double[] values, double level, double adverse) {
        if (this == QUANTILE) {
            return quantile(values, level);
        }
        int count = values.length;
        double mean = Moments.mean(values);
        double sd = Moments.deviation(values);
        double ofMean = this == DEVIATION ? 0 : 1;
        double ofDeviation = this == MEAN ? 0 : this == DEVIATION ? 1 : adverse;
        double[] weights = Rows.of(count, k -> (ofMean + (sd > 0 ? ofDeviation * (values[k] - mean) / sd : 0)) / count);
        return new Linearised(ofMean * mean + ofDeviation * sd, weights);
    }

    /** The model's error can make any nearby value the quantile, so those values share the derivative. */
    private static Linearised quantile(double[] values, double level) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int below = (int) (level * values.length - 0.5);
        int reach = (int) Math.ceil(0.5 * Math.min(level, 1 - level) * values.length);
        double[] weights = Rows.of(
                values.length,
                k -> values[k] >= sorted[below + 1 - reach] && values[k] <= sorted[below + reach] ? 1 : 0);
        Rows.scale(weights, 1 / Rows.sum(weights));
        return new Linearised(Ranks.quantile(sorted, level), weights);
    }

    /** The statistic in words, such as "mean of mass". */
    String describe(String output, double level, boolean maximised) {
        return switch (this) {
                    case MEAN -> "mean";
                    case DEVIATION -> "standard deviation";
                    case MEAN_PLUS_DEVIATION ->
                        maximised ? "mean minus standard deviation" : "mean plus standard deviation";
                    case QUANTILE -> Decimals.exact(level) + " quantile";
                }
                + " of " + output;
    }
}
