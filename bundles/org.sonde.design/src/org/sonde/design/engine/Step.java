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
 * @param fits of each output that the goal is about, by its index
 */
public record Step(int runs, Estimate estimate, boolean precise, Map<Integer, Fit> fits) {
    public Step {
        fits = Collections.unmodifiableMap(new TreeMap<>(fits));
    }

    /** The warm starts for a fit to this number of ended runs: the fits of the last step that had fewer. */
    public static Map<Integer, Fit> warmStarts(List<Step> steps, int runs) {
        return steps.stream()
                .filter(step -> step.runs < runs)
                .reduce((earlier, later) -> later)
                .map(Step::fits)
                .orElse(Map.of());
    }

    /** The fits of the step that was made after exactly this number of ended runs; none if there is no such step. */
    public static Map<Integer, Fit> recorded(List<Step> steps, int runs) {
        return steps.stream()
                .filter(step -> step.runs == runs)
                .reduce((earlier, later) -> later)
                .map(Step::fits)
                .orElse(Map.of());
    }
}
