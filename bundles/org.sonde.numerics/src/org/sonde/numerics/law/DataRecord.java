package org.sonde.numerics.law;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Rows;

/**
 * Measurements of one quantity, with what is known of how they were gathered. Each array is kept in rising order, and
 * must not be changed.
 *
 * @param exact the values that were measured
 * @param above bounds that the true value is above, such as the life of a test that was stopped
 * @param below bounds that the true value is below, such as a limit of detection
 * @param from no value below this could have been recorded; it may be −∞
 * @param to no value above this could have been recorded; it may be +∞
 */
public record DataRecord(double[] exact, double[] above, double[] below, double from, double to) {
    public DataRecord {
        exact = Arrays.stream(exact).map(x -> x + 0.0).sorted().toArray();
        above = Arrays.stream(above).sorted().toArray();
        below = Arrays.stream(below).sorted().toArray();
    }

    /** The values and the bounds together, in rising order. */
    public double[] all() {
        return Stream.of(exact, above, below)
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
    }

    /** How many of the entries are bounds. */
    public int censored() {
        return above.length + below.length;
    }

    /** The entries above a threshold, measured from an origin. */
    DataRecord over(double threshold, double origin) {
        double[][] over = Rows.matrix(
                new double[][] {exact, above, below},
                part -> Arrays.stream(part)
                        .filter(x -> x > threshold)
                        .map(x -> x - origin)
                        .toArray());
        return new DataRecord(over[0], over[1], over[2], from - origin, to - origin);
    }
}
