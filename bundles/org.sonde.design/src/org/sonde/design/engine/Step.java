package org.sonde.design.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Parameters;

/**
 * The answer after some number of runs, with what later steps take from it. An engine that is given its steps back
 * goes on exactly as the one that made them would have.
 *
 * @param runs done and failed
 * @param parameters of each fitted output, by its index: the next fit's warm start
 */
public record Step(int runs, Estimate estimate, boolean precise, Map<Integer, Parameters> parameters) {
    public Step {
        parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    }

    /** Whether this step was precise, and its interval holds a later estimate. */
    boolean vouchesFor(Step later) {
        return precise && estimate.covers(later.estimate.value());
    }

    /** The parameters from which the fit to so many ended runs starts: those of the last step before it. */
    public static Map<Integer, Parameters> warmStarts(List<Step> steps, int runs) {
        return steps.stream()
                .filter(step -> step.runs < runs)
                .reduce((earlier, later) -> later)
                .map(Step::parameters)
                .orElse(Map.of());
    }
}
