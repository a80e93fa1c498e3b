package org.sonde.gp.internal.radial;

import java.util.List;
import org.sonde.options.Place;
import org.sonde.options.code.Term;

/** A kernel that can write itself. */
public interface WritableKernel {
    /**
     * The correlations of a point with some others, each of which is a row, minus that with itself. That keeps their
     * digits.
     */
    Term write(List<Term> point, double[][] others);

    /** Refuses any other kernel. */
    static WritableKernel of(Object kernel) {
        if (kernel instanceof WritableKernel writable) {
            return writable;
        }
        throw Place.NOWHERE.refuse(
                "The model cannot be exported: its kernel comes from a plug-in.",
                "Name one of Sonde's own kernels under 'model'. The runs are kept.");
    }
}
