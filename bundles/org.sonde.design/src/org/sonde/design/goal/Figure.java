package org.sonde.design.goal;

/**
 * A number that goes with an estimate.
 *
 * @param key its name in JSON
 * @param label the text shown before it
 * @param digits how many of its digits are significant
 */
public record Figure(String key, String label, double value, int digits) {}
