package org.sonde.options;

/** One mistake in a user's input: where it is, what is wrong and how to fix it. */
public record Diagnostic(Place place, String cause, String mend) {
    @Override
    public String toString() {
        String where = place.equals(Place.NOWHERE) ? "" : place + ": ";
        return where + cause + "\n  " + mend;
    }
}
