package org.sonde.solver;

/** A run gave no result, for a reason other than its inputs, so another attempt may succeed. */
public final class RunLostException extends RunFailedException {
    private static final long serialVersionUID = 1L;

    public RunLostException(String cause) {
        super(cause);
    }
}
