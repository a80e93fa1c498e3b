package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import org.sonde.options.Fingerprint;
import org.sonde.solver.RunFailedException;

/** How one output is found. */
interface Rule {
    /** A number, and where it came from in words. */
    record Reading(double value, String source) {}

    String output();

    void addTo(Fingerprint fingerprint);

    /** {@code known} has the inputs, then the outputs whose rules come before this one. */
    Reading read(Path folder, double[] known) throws RunFailedException;
}
