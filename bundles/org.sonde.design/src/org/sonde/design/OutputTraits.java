package org.sonde.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the solver and the engineer know of an output, beyond its values.
 *
 * @param gradient by the name of an input: the other output that is this one's derivative by it
 * @param risesWith the inputs with which it never falls
 * @param fallsWith the inputs with which it never rises
 * @param random whether its scatter at fixed inputs is real, and counts in the answer
 */
public record OutputTraits(
        Map<String, String> gradient, List<String> risesWith, List<String> fallsWith, boolean random) {
    public static final OutputTraits NONE = new OutputTraits(Map.of(), List.of(), List.of(), false);

    public OutputTraits {
        gradient = Collections.unmodifiableMap(new LinkedHashMap<>(gradient));
        risesWith = List.copyOf(risesWith);
        fallsWith = List.copyOf(fallsWith);
    }
}
