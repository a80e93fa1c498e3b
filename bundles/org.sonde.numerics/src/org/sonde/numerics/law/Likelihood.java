package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;

/**
 * The likelihood of a record (Meeker and Escobar, 1998). A value adds its density, and a bound the probability beyond
 * it. Each is divided by the probability of the range in which values were recorded.
 */
final class Likelihood {
    /**
     * Laws that give the recorded range less probability than this are ruled out. The far tail of a law can fit any
     * record that falls away from its edge, so without a limit there might be no maximum.
     */
    private static final double LEAST_RECORDED = 1e-3;

    /** More entries than this are grouped. */
    private static final int MOST_SEPARATE = 500;

    /** A group is at most this share of the record's standard deviation wide. */
    private static final double GROUP_WIDTH = 0.04;

    private final DataRecord data;
    private final Weighted exact;
    private final Weighted above;
    private final Weighted below;

    private record Weighted(double[] values, double[] counts) {
        double sumOfLogarithms(DoubleUnaryOperator term) {
            double sum = 0;
            for (int i = 0; i < values.length; i++) {
                sum += counts[i] * Math.log(term.applyAsDouble(values[i]));
            }
            return sum;
        }
    }

    /** {@code sd} is that of the entries, or of their logarithms. */
    Likelihood(DataRecord data, boolean logarithmic, double sd) {
        this.data = data;
        exact = grouped(data.exact(), logarithmic, GROUP_WIDTH * sd);
        above = grouped(data.above(), logarithmic, GROUP_WIDTH * sd);
        below = grouped(data.below(), logarithmic, GROUP_WIDTH * sd);
    }

    /**
     * Close values are replaced by two that have their mean and their variance, so that the error is of third order in
     * the width. Groups get smaller towards the ends, where a law may end too.
     */
    private static Weighted grouped(double[] sorted, boolean logarithmic, double width) {
        int count = sorted.length;
        if (count <= MOST_SEPARATE) {
            return new Weighted(sorted, Rows.map(sorted, any -> 1));
        }
        double[] scaled = logarithmic ? Rows.map(sorted, Math::log) : sorted;
        DoubleStream.Builder values = DoubleStream.builder();
        DoubleStream.Builder counts = DoubleStream.builder();
        int start = 0;
        while (start < count) {
            int end = start + 1;
            while (end < count
                    && scaled[end] - scaled[start] < width
                    && 2 * (end - start) < Math.min(start, count - end)) {
                end++;
            }
            double[] group = Arrays.copyOfRange(scaled, start, end);
            double mean = Moments.mean(group);
            double sd = Math.sqrt(Moments.squares(group) / group.length);
            double[] places = sd > 0 ? new double[] {mean - sd, mean + sd} : new double[] {mean};
            for (double place : places) {
                values.add(logarithmic ? Math.exp(place) : place);
                counts.add((double) group.length / places.length);
            }
            start = end;
        }
        return new Weighted(values.build().toArray(), counts.build().toArray());
    }

    /**
     * The logarithm of a factor on the flat prior: the probability of the recorded range. Without it, the many laws
     * whose far tails fit the record would outweigh the rest, and 95% intervals would hold only about 90% of the time.
     */
    double logPrior(Distribution law) {
        return Math.log(Math.max(LEAST_RECORDED, 1 - law.cdf(data.from()) - law.survival(data.to())));
    }

    /** The logarithm; −∞ for a law that is ruled out. */
    double of(Distribution law) {
        double under = law.cdf(data.from());
        double over = law.survival(data.to());
        double recorded = 1 - under - over;
        double sum = exact.sumOfLogarithms(law::density)
                + above.sumOfLogarithms(bound -> law.survival(bound) - over)
                + below.sumOfLogarithms(bound -> law.cdf(bound) - under)
                - (data.exact().length + data.censored()) * Math.log(recorded);
        return recorded >= LEAST_RECORDED && Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }
}
