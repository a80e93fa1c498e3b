package org.sonde.gp;

/** The observations do not determine a model. More of them may. */
public final class CannotFitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason is a phrase with no capital or full stop. */
    public CannotFitException(String reason) {
        super(reason);
    }
}
