package org.sonde.design.goal;

/**
 * A number that goes with an estimate.
 *
 * @param key its name in JSON
 * @param label what people read before it
 * @param digits how many of its digits mean something
 */
public record Figure(String key, String label, double value, int digits) {}
