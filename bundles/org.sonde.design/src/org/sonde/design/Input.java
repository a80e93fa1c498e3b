package org.sonde.design;

import java.util.Optional;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.special.Normal;

/**
 * One input of the solver: uncertain if it has a law, and otherwise a variable to choose.
 *
 * @param unit empty if it has none
 * @param lower the least possible value, which a law may put at −∞
 */
public record Input(String name, String unit, Optional<Law> law, double lower, double upper, boolean integer) {
    /** The initial design reaches to the 1e-5 quantiles, as in Bect, Li and Vazquez (2017). */
    static final double DESIGN_SCORE = -Normal.quantile(1e-5);

    public static Input uncertain(String name, String unit, Law law) {
        return new Input(name, unit, Optional.of(law), law.lower(), law.upper(), false);
    }

    public static Input ranged(String name, String unit, double lower, double upper, boolean integer) {
        return new Input(name, unit, Optional.empty(), lower, upper, integer);
    }

    public Law lawOrUniform() {
        return law.orElseGet(() -> Laws.uniform(lower, upper));
    }

    /** The name with the unit, such as "load (N)". */
    public String label() {
        return Output.withUnit(name, unit);
    }

    /** The median, or the middle of the range. */
    public double nominal() {
        return law.map(known -> known.quantile(0.5)).orElseGet(() -> spread(0.5));
    }

    /**
     * Maps [0, 1] onto the values worth exploring. The map is linear for a bounded input. Otherwise it is linear in the normal
     * score, so that a long tail does not take most of the runs.
     */
    public double spread(double fraction) {
        if (integer) {
            return Math.min(upper, lower + Math.floor(fraction * (upper - lower + 1)));
        }
        if (law.isEmpty()) {
            return lower + fraction * (upper - lower);
        }
        if (Double.isFinite(upper - lower)) {
            double from = law.get().fromNormalScore(-DESIGN_SCORE);
            return from + fraction * (law.get().fromNormalScore(DESIGN_SCORE) - from);
        }
        return law.get().fromNormalScore((2 * fraction - 1) * DESIGN_SCORE);
    }
}
