package org.sonde.solver;

/** A run gave no result. The message is its cause, in whole sentences on one line. */
public sealed class RunFailedException extends Exception permits RunLostException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 160;

    public RunFailedException(String cause) {
        super(cause);
    }

    /** A solver's own text, made short and safe for a terminal, in quotation marks. */
    public static String quote(String text) {
        String clean = text.replaceAll("[\\p{Cc}\\s]+", " ").strip();
        return "'" + (clean.length() > LONGEST_QUOTE ? clean.substring(0, LONGEST_QUOTE) + "..." : clean) + "'";
    }
}
