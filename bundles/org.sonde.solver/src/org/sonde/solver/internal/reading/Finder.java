package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.Optional;
import org.sonde.solver.RunFailedException;

/** Finds where an output is in a file, without holding the file in memory. */
interface Finder {
    /** The number on a line, which is worked out only when it is needed. */
    interface Value {
        double get() throws UnclearNumberException;
    }

    /** A matching line. {@code block} is the line on which its block starts; 0 if it is in none. */
    record Found(long line, String text, Value value, long block) {
        Found(long line, String text, Value value) {
            this(line, text, value, 0);
        }
    }

    /** Takes the matches in order. */
    interface Taker {
        /** Returns whether to go on. */
        boolean take(Found found) throws RunFailedException;
    }

    void search(Lines lines, Notation notation, Taker taker) throws IOException, RunFailedException;

    /** A less strict finder, to be tried if this one finds nothing. */
    default Optional<Finder> fallback() {
        return Optional.empty();
    }

    /** Such as "the regex", for messages. */
    String noun();

    /**
     * Changes whenever the settings change in a way that can change the matches. Journals hold its digest, so its form
     * must stay.
     */
    String signature();
}
