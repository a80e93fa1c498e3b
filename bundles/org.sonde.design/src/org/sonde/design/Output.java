package org.sonde.design;

/**
 * One number that the solver returns.
 *
 * @param unit empty if it has none
 */
public record Output(String name, String unit) {}
