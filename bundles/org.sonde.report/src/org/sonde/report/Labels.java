package org.sonde.report;

import org.sonde.design.Input;
import org.sonde.design.Output;
import org.sonde.options.Decimals;

/** Names with their units, and short numbers. */
public final class Labels {
    private Labels() {}

    /** Such as "load (N)". */
    public static String of(Input input) {
        return withUnit(input.name(), input.unit());
    }

    public static String of(Output output) {
        return withUnit(output.name(), output.unit());
    }

    static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** At most seven digits. */
    public static String brief(double value) {
        return Double.isFinite(value)
                ? Decimals.exact(Double.parseDouble(Decimals.rounded(value, 7)))
                : Double.toString(value);
    }
}
