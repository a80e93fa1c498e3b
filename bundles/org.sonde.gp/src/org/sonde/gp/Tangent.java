package org.sonde.gp;

/** The posterior mean and variance at one point, with their derivatives by each input. */
public record Tangent(double mean, double variance, double[] meanGradient, double[] varianceGradient) {}
