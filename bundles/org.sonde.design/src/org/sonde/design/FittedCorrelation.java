package org.sonde.design;

/**
 * The correlation of two inputs' normal scores, estimated from rows in which both were measured.
 *
 * @param rows how many rows of exact values would tell as much; more than 3
 */
public record FittedCorrelation(String first, String second, double value, double rows) {
    /** The correlation at some standard errors from the estimate, by Fisher's transformation. */
    public double at(double errors) {
        return Math.tanh(0.5 * Math.log((1 + value) / (1 - value)) + errors / Math.sqrt(rows - 3));
    }
}
