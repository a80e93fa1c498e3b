package org.sonde.solver.internal.reading;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Curve;
import org.sonde.options.Fingerprint;
import org.sonde.solver.RunFailedException;

/** How one output is found. */
interface Rule {
    /**
     * A number or a curve, and where it came from in words.
     *
     * @param doubts whole sentences on why it may not be the number meant
     */
    record Reading(double value, Optional<Curve> curve, String source, List<String> doubts) {
        Reading(double value, String source, List<String> doubts) {
            this(value, Optional.empty(), source, doubts);
        }

        Reading(Curve curve, String source, List<String> doubts) {
            this(Double.NaN, Optional.of(curve), source, doubts);
        }
    }

    String output();

    /** Adds all but the output's name. {@code formerNames} gives the names to use in place of the present ones. */
    void addTo(Fingerprint fingerprint, Map<String, String> formerNames);

    /** The files that it reads; empty for a formula. */
    default Optional<Source> files() {
        return Optional.empty();
    }

    /**
     * {@code known} has the inputs, then the outputs whose rules come before this one. {@code curves} has those that
     * are curves, by name.
     */
    Reading read(Path folder, double[] known, Map<String, Curve> curves) throws RunFailedException;
}
