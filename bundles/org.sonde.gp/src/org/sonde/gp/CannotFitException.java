package org.sonde.gp;

import java.util.function.Supplier;
import org.sonde.gp.internal.kriging.UnderdeterminedException;

/** The observations do not determine a model. More of them may. */
public final class CannotFitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason is a phrase with no capital or full stop. */
    public CannotFitException(String reason) {
        super(reason);
    }

    /** Does some work, and gives its failure to the caller as this exception. */
    static <T> T unless(Supplier<T> work) {
        try {
            return work.get();
        } catch (UnderdeterminedException tooFew) {
            throw new CannotFitException(String.valueOf(tooFew.getMessage()));
        }
    }
}
