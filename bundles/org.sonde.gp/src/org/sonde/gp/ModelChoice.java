package org.sonde.gp;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a {@link ModelSelector} chose, as plain numbers. With the same runs, it gives the same model again with no search.
 *
 * @param kernel the index, in {@link Model#kernels}, of the first fit's kernel
 * @param candidates those that were taken, by name, each with the numbers that define it
 * @param parameters of the chosen model, on its latent scale
 */
public record ModelChoice(int kernel, Map<String, List<Double>> candidates, Parameters parameters) {
    public ModelChoice {
        Map<String, List<Double>> copy = new TreeMap<>();
        candidates.forEach((name, numbers) -> copy.put(name, List.copyOf(numbers)));
        candidates = Collections.unmodifiableMap(copy);
    }
}
