package org.sonde.cli.internal;

import java.io.PrintWriter;

/**
 * Where a command writes: results to {@code out}, and all else to {@code err}.
 *
 * @param terminal whether {@code err} is a terminal, on which a line can be rewritten
 */
public record Console(PrintWriter out, PrintWriter err, boolean terminal) {
    void warn(String warning) {
        err.println("Warning: " + warning);
    }
}
