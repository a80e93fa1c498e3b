package org.sonde.design.goal;

/**
 * A number that goes with an estimate.
 *
 * @param key its name in JSON
 * @param label its name for people
 */
public record Figure(String key, String label, double value) {}
