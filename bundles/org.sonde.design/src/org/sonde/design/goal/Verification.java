package org.sonde.design.goal;

import java.util.List;
import java.util.Optional;

/**
 * What fresh runs say about an answer.
 *
 * @param quantity what {@code estimate} is of
 * @param asPredicted how many of the runs came out as the models had predicted
 * @param estimate from the fresh runs; empty if they give none
 * @param notes whole sentences on how the check was made, and on what it found
 */
public record Verification(
        String quantity, int runs, int asPredicted, Optional<Estimate> estimate, boolean agrees, List<String> notes) {
    public Verification {
        notes = List.copyOf(notes);
    }
}
