package org.sonde.solver.job;

import java.util.Map;
import java.util.Set;

/**
 * The names that a study had earlier, under which its solver's digests can be compared with a journal's.
 *
 * @param formerNames by present name, for the inputs and outputs that have been renamed
 * @param addedOutputs the present names of outputs that the study did not have
 */
public record Naming(Map<String, String> formerNames, Set<String> addedOutputs) {
    public static final Naming PRESENT = new Naming(Map.of(), Set.of());

    public String of(String presentName) {
        return formerNames.getOrDefault(presentName, presentName);
    }

    public boolean hasOutput(String presentName) {
        return !addedOutputs.contains(presentName);
    }
}
