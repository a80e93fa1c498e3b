package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.sonde.options.Fingerprint;
import org.sonde.solver.RunFailedException;

/** How one output is found. */
interface Rule {
    /**
     * A number, and where it came from in words.
     *
     * @param doubts whole sentences on why it may not be the number meant
     */
    record Reading(double value, String source, List<String> doubts) {}

    String output();

    /** Adds all but the output's name. {@code formerNames} gives the names to use in place of the present ones. */
    void addTo(Fingerprint fingerprint, Map<String, String> formerNames);

    /** {@code known} has the inputs, then the outputs whose rules come before this one. */
    Reading read(Path folder, double[] known) throws RunFailedException;
}
