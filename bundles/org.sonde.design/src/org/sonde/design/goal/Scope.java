package org.sonde.design.goal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sonde.design.InputSpace;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Seed;

/**
 * The inputs and models behind a belief, for criteria and charts that serve any goal.
 *
 * @param models of the outputs that the goal is about, by index, the main one first
 */
public record Scope(InputSpace space, Map<Integer, Posterior> models, Seed seed) {
    public Scope {
        models = Collections.unmodifiableMap(new LinkedHashMap<>(models));
    }
}
