package org.sonde.gp;

import java.util.List;
import org.sonde.gp.internal.trend.Monomials;
import org.sonde.gp.kernel.Kernel;

/** The polynomial part of the mean. Its coefficients are unknown, and their uncertainty is part of the posterior. */
public enum Trend {
    ZERO,
    CONSTANT,
    LINEAR,
    /** All monomials of degree at most 2, cross terms included. */
    QUADRATIC;

    /** Whether the trend includes the polynomials that a kernel leaves undetermined. */
    public boolean suits(Kernel kernel) {
        return ordinal() > kernel.intrinsicOrder();
    }

    /** The number of coefficients. */
    public int size(int dimension) {
        return switch (this) {
            case ZERO -> 0;
            case CONSTANT -> 1;
            case LINEAR -> 1 + dimension;
            case QUADRATIC -> (dimension + 1) * (dimension + 2) / 2;
        };
    }

    Monomials monomials() {
        return new Monomials(ordinal() - 1, List.of());
    }
}
