package org.sonde.gp;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.dense.Lists;

/**
 * What a {@link ModelSelector} chose, as plain numbers. With the same runs, it gives the same model again with no
 * search.
 *
 * @param kernel the index, in {@link Model#kernels}, of the first fit's kernel
 * @param candidates those that were taken, by name, each with the numbers that define it
 * @param parameters of the chosen model, on its latent scale
 * @param further the same for each further process, if the output is modelled in pieces
 */
public record ModelChoice(
        int kernel, Map<String, List<Double>> candidates, Parameters parameters, List<Parameters> further) {
    public ModelChoice {
        further = List.copyOf(further);
        Map<String, List<Double>> copy = new TreeMap<>();
        candidates.forEach((name, numbers) -> copy.put(name, List.copyOf(numbers)));
        candidates = Collections.unmodifiableMap(copy);
    }

    /** A model with one process. */
    public ModelChoice(int kernel, Map<String, List<Double>> candidates, Parameters parameters) {
        this(kernel, candidates, parameters, List.of());
    }

    static ModelChoice of(int kernel, Trial trial) {
        List<Parameters> all = Lists.map(trial.model().parameters(), Parameters::of);
        return new ModelChoice(kernel, trial.decisions(), all.get(0), all.subList(1, all.size()));
    }

    Selection.Earlier internal() {
        return new Selection.Earlier(
                candidates,
                Stream.concat(Stream.of(parameters), further.stream())
                        .map(Parameters::internal)
                        .toList());
    }
}
