package org.sonde.design.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Fit;

/**
 * The answer after some number of runs, with what later steps take from it. An engine that is given its steps back
 * goes on exactly as the one that made them would have.
 *
 * @param runs done and failed
 * @param fits of each fitted output, by its index: the next fit's warm start
 */
public record Step(int runs, Estimate estimate, boolean precise, Map<Integer, Fit> fits) {
    public Step {
        fits = Collections.unmodifiableMap(new TreeMap<>(fits));
    }

    /** Whether this step was precise, and its interval holds a later estimate. */
    boolean vouchesFor(Step later) {
        return precise && estimate.covers(later.estimate.value());
    }

    /** The fits from which those to so many ended runs start: those of the last step before it. */
    public static Map<Integer, Fit> warmStarts(List<Step> steps, int runs) {
        return steps.stream()
                .filter(step -> step.runs < runs)
                .reduce((earlier, later) -> later)
                .map(Step::fits)
                .orElse(Map.of());
    }
}
