package org.sonde.gp.internal.kriging;

/** The runs do not determine a model. More of them may. */
public final class UnderdeterminedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason is a phrase with no capital or full stop. */
    public UnderdeterminedException(String reason) {
        super(reason);
    }
}
