package org.sonde.numerics.search;

/** A function's value and gradient at a point. An infinite value marks a point where it cannot be computed. */
public record Slope(double[] point, double value, double[] gradient) {}
