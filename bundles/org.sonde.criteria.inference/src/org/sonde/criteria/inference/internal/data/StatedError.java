package org.sonde.criteria.inference.internal.data;

/**
 * What the study says about the errors of one output's measurements.
 *
 * @param sizes the standard deviation of each, or its share of the true value. They are 1 if the size is estimated
 */
public record StatedError(double[] sizes, boolean isShare, boolean isEstimated) {}
