package org.sonde.options.expression;

/** A formula that cannot be parsed. The message is the cause, as a phrase with no capital or full stop. */
public final class ExpressionException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String mend;

    ExpressionException(String cause, String mend) {
        super(cause);
        this.mend = mend;
    }

    /** A sentence on how to mend it. */
    public String mend() {
        return mend;
    }
}
