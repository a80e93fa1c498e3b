package org.sonde.gp;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a {@link ModelSelector} chose, as plain numbers. With the same runs, it gives the same model again with no search.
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

    List<Parameters> ofEachProcess() {
        return Stream.concat(Stream.of(parameters), further.stream()).toList();
    }
}
