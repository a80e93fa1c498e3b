package org.sonde.design;

/**
 * One number that the solver returns.
 *
 * @param unit empty if it has none
 */
public record Output(String name, String unit) {
    /** The name with the unit, such as "stress (MPa)". */
    public String label() {
        return withUnit(name, unit);
    }

    /** Any text with a unit after it, unless that is empty. */
    public static String withUnit(String text, String unit) {
        return unit.isEmpty() ? text : text + " (" + unit + ")";
    }
}
