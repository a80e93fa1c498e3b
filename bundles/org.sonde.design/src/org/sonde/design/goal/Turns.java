package org.sonde.design.goal;

/** A share of a study's runs: the last {@code count} of every {@code outOf} in a row. */
public record Turns(int count, int outOf) {
    public static final Turns NEVER = new Turns(0, 1);
    public static final Turns ALWAYS = new Turns(1, 1);

    public Turns {
        if (count < 0 || count > outOf || outOf < 1) {
            throw new IllegalArgumentException(count + " out of " + outOf + " is not a share");
        }
    }

    /** Whether this share includes the run that comes after {@code runsBefore} others. */
    public boolean include(int runsBefore) {
        return runsBefore % outOf >= outOf - count;
    }
}
