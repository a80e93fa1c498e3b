package org.sonde.design;

/**
 * An output that is a {@link Curve}.
 *
 * @param unit of its values; empty if it has none
 * @param along the name of its abscissa, such as time
 * @param alongUnit that of the abscissa; empty if it has none
 * @param loops whether the abscissa may turn back
 */
public record CurveOutput(String name, String unit, String along, String alongUnit, boolean loops) {
    /** One whose abscissa never falls. */
    public CurveOutput(String name, String unit, String along, String alongUnit) {
        this(name, unit, along, alongUnit, false);
    }

    /** The name with the unit, such as "temperature (K)". */
    public String label() {
        return Output.withUnit(name, unit);
    }

    /** The same for the abscissa. */
    public String alongLabel() {
        return Output.withUnit(along, alongUnit);
    }
}
