package org.sonde.study;

/** A study stopped for a reason other than bad input. The message says why, and what to do; no run is lost. */
public final class CannotGoOnException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotGoOnException(String cause, String fix) {
        super(cause + "\n  " + fix);
    }
}
