package org.sonde.gp.internal.selection;

import java.util.List;
import java.util.Optional;

/**
 * One change to a model that a {@link Selection} may try. A candidate states its decision as a list of numbers, from
 * which it can make the change again. Journals hold those numbers, so their meaning must never change.
 */
public interface Candidate {
    /** What a candidate changes. Among many runs, the three in the middle are chosen on a subset. */
    enum Stage {
        /** How the runs' values are read. Every later trial has it. */
        OBSERVATIONS,

        /** The map of the inputs, or the warp of the output. */
        TRANSFORM,

        /** The kernel or the trend of a smooth process. */
        PROCESS,
        NOISE,

        /** Something that needs a search of its own, on all the runs. */
        STRUCTURE,
        /** What the runs show of the derivatives and of the claims. A study cannot switch it off. */
        CHECK
    }

    /** The name in study files and journals. */
    String name();

    Stage stage();

    /** Fits its decisions, and offers them to the selection. */
    void tryOn(Selection selection);

    /** The specification, changed by a decision. */
    Specification apply(Specification specification, List<Double> decision);

    /** By how much a decision must raise the log-likelihood: minus the logarithm of its prior odds. */
    double price(List<Double> decision, FittedModel model);

    /** One sentence on what the decision means. */
    String describe(List<Double> decision, FittedModel chosen, List<String> inputs);

    /** A warning, if the decision says something about the solver that the user should check. */
    default Optional<String> warning(List<Double> decision, FittedModel chosen, String output, List<String> inputs) {
        return Optional.empty();
    }

    /** The fewest runs on which it is tried. */
    default int fewestRuns(int dimension, Focus focus) {
        return 0;
    }

    /** Its decision in a model that starts afresh, if it has one there. */
    default Optional<List<Double>> usual() {
        return Optional.empty();
    }
}
