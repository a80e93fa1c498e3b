package org.sonde.gp;

/**
 * One draw from the law of a model's parameters, given some runs.
 *
 * @param logDensity of that law there, but for a constant: the next runs reweigh the draw against it
 */
public record Particle(Parameters parameters, double logDensity) {}
