package org.sonde.numerics.sampling;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.sonde.numerics.dense.Rows;

/** Statistics of one or more equally likely values. */
public final class Moments {
    private Moments() {}

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** The sum of the squared differences from the mean. */
    public static double squares(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
    }

    /** The population standard deviation: the sum of squares is divided by n, not by n − 1. */
    public static double deviation(double[] values) {
        return Math.sqrt(squares(values) / values.length);
    }

    /** The standard error of the mean of independent values. */
    public static double standardError(double[] values) {
        return Math.sqrt(squares(values) / (values.length - 1) / values.length);
    }

    /** The greatest value minus the least. */
    public static double extent(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** Pearson's correlation. */
    public static double correlation(double[] first, double[] second) {
        double one = mean(first);
        double other = mean(second);
        return Rows.sum(first.length, i -> (first[i] - one) * (second[i] - other))
                / Math.sqrt(squares(first) * squares(second));
    }
}
