package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.function.Supplier;
import org.sonde.solver.RunFailedException;

/** Finds where an output is in a file, without holding the file in memory. */
interface Finder {
    /** A matching line, and the text of its number, which is extracted only when it is needed. */
    record Found(long line, String text, Supplier<String> number) {}

    /** Takes the matches in order. */
    interface Taker {
        /** Returns whether to go on. */
        boolean take(Found found) throws RunFailedException;
    }

    void search(Lines lines, Taker taker) throws IOException, RunFailedException;

    /** Such as "the regex", for messages. */
    String noun();

    /** Changes whenever the settings change in a way that can change the matches. */
    String signature();
}
