package org.sonde.gp;

/**
 * One draw from the posterior law of a model's hyperparameters, given some runs.
 *
 * @param logDensity of that law at the draw, up to a constant; it is needed to reweight the draw after more runs
 */
public record Particle(Parameters parameters, double logDensity) {}
