package org.sonde.criteria.optimization;

/** The mean and the standard deviation, which is above 0, at each of some designs. */
public record Marginals(double[] means, double[] sds) {}
