package org.sonde.gp.internal.observation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The digits with which a solver prints an output. A value is rounded to whichever of the two is coarser.
 *
 * @param decimals the number of digits after the decimal point; negative if the values are multiples of ten or more
 * @param significant the number of significant digits
 */
public record Rounding(int decimals, int significant) {
    /** The fewest digits that give all these values exactly. */
    public static Rounding of(double[] values) {
        List<BigDecimal> printed = Arrays.stream(values)
                .filter(value -> value != 0)
                .mapToObj(value -> BigDecimal.valueOf(value).stripTrailingZeros())
                .toList();
        return new Rounding(
                printed.stream().mapToInt(BigDecimal::scale).max().orElse(0),
                printed.stream().mapToInt(BigDecimal::precision).max().orElse(1));
    }

    /** The distance between two neighbouring printed values, near this value. */
    public double step(double value) {
        double exponent =
                value == 0 ? Double.NEGATIVE_INFINITY : Math.floor(Math.log10(Math.abs(value))) - significant + 1;
        return Math.pow(10, Math.max(-decimals, exponent));
    }

    /** The runs, each known to half a step on both sides. */
    public Dataset applyTo(Dataset printed) {
        return printed.within(
                run -> printed.value(run) - 0.5 * step(printed.value(run)),
                run -> printed.value(run) + 0.5 * step(printed.value(run)));
    }
}
