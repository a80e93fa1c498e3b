package org.sonde.design.engine;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sonde.design.goal.Estimate;
import org.sonde.gp.Fit;
import org.sonde.gp.Model;

/**
 * The answer after some number of runs, with what later steps take from it. An engine that is given its steps back goes
 * on exactly as the one that made them would have.
 *
 * @param runs done and failed
 * @param fits of each output that the goal is about, by its index
 * @param residuals by that index too: the error of the step before on each run that has ended since, in its standard
 *     deviations
 */
public record Step(
        int runs, Estimate estimate, boolean precise, Map<Integer, Fit> fits, Map<Integer, List<Double>> residuals) {
    /**
     * Among many runs, a step keeps most of an earlier choice. That is sound only if the choice had at least this share
     * of the runs.
     */
    private static final double RECENT = 0.8;

    public Step {
        fits = Collections.unmodifiableMap(new TreeMap<>(fits));
        residuals = Collections.unmodifiableMap(new TreeMap<>(residuals));
    }

    /** A step with no residuals. */
    public Step(int runs, Estimate estimate, boolean precise, Map<Integer, Fit> fits) {
        this(runs, estimate, precise, fits, Map.of());
    }

    /** The warm starts for a fit to this number of ended runs: the fits of the last step that had fewer. */
    public static Map<Integer, Fit> warmStarts(List<Step> steps, int runs) {
        return steps.stream()
                .filter(step -> step.runs < runs)
                .reduce((earlier, later) -> later)
                .map(step -> runs > Model.MANY_RUNS && step.runs < RECENT * runs ? step.withoutChoices() : step.fits)
                .orElse(Map.of());
    }

    private Map<Integer, Fit> withoutChoices() {
        Map<Integer, Fit> starts = new TreeMap<>();
        fits.forEach((output, fit) -> starts.put(output, new Fit(fit.parameters(), fit.particles())));
        return starts;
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
