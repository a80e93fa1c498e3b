package org.sonde.options.expression;

/** A formula that cannot be parsed. The message is the cause, as a phrase with no capital or full stop. */
public final class ExpressionException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String fix;

    ExpressionException(String cause, String fix) {
        super(cause);
        this.fix = fix;
    }

    /** A sentence on how to fix it. */
    public String fix() {
        return fix;
    }
}
