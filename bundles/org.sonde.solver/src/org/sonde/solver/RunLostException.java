package org.sonde.solver;

/** A run gave no result, through no fault of its inputs: it is worth another attempt. */
public final class RunLostException extends RunFailedException {
    private static final long serialVersionUID = 1L;

    public RunLostException(String cause) {
        super(cause);
    }
}
