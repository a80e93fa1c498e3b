package org.sonde.gp;

/** The values of an output that matter to a goal. The model is chosen to be accurate there. */
public record ValueRange(double low, double high) {
    /** Every value matters equally, as for a mean. The model of such an output is never warped. */
    public static final ValueRange ALL = new ValueRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** One value, such as a limit. */
    public static ValueRange at(double value) {
        return new ValueRange(value, value);
    }

    /** The smallest range that contains both. */
    public ValueRange span(ValueRange other) {
        return new ValueRange(Math.min(low, other.low), Math.max(high, other.high));
    }
}
