package org.sonde.design.goal;

/** A value and its 95% interval. */
public record Estimate(double value, double lower, double upper) {
    /** The distance from the value to the farther end of the interval. */
    public double margin() {
        return Math.max(value - lower, upper - value);
    }

    public boolean covers(double other) {
        return lower <= other && other <= upper;
    }
}
