package org.sonde.design.goal;

/** A value of an output beyond which the design fails, for charts to mark. */
public record Threshold(int output, double value, boolean above) {
    /** How far a result lies past the limit: positive if the design fails. */
    public double excess(double result) {
        return above ? result - value : value - result;
    }
}
