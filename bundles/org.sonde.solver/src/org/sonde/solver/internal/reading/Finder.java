package org.sonde.solver.internal.reading;

import java.io.IOException;
import java.util.function.Supplier;
import org.sonde.solver.RunFailedException;

/** Finds where an output stands in a file, without holding the file in memory. */
interface Finder {
    /** A stretch of a line, and the text that is taken for the number there, which is worked out only if it counts. */
    record Found(long line, String text, Supplier<String> number) {}

    /** Takes the matches in order. */
    interface Taker {
        /** Returns whether to go on. */
        boolean take(Found found) throws RunFailedException;
    }

    void search(Lines lines, Taker taker) throws IOException, RunFailedException;

    /** Such as "the regex", for messages. */
    String noun();

    /** Differs whenever what is found might. */
    String signature();
}
