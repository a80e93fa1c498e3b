package org.sonde.design.goal;

import java.util.List;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.numerics.Seed;
import org.sonde.options.Diagnostic;
import org.sonde.options.text.Decimals;

/** A question about the solver. */
public interface Goal {
    /** What is estimated, in words that need no statistics, such as "Probability that level > 57.5 m". */
    String quantity();

    /** The question in whole sentences, with all its limits, for a reader who has not seen the study file. */
    default List<String> statement() {
        return List.of("Asked for: " + quantity() + ".");
    }

    /** What looks like a mistake in the goal's settings or files. It is shown before any run. */
    default List<Diagnostic> warnings() {
        return List.of();
    }

    /** Present if the estimate is a probability, and the user has said how great it may be. */
    default Optional<Acceptance> acceptance() {
        return Optional.empty();
    }

    /** What the tolerance is a share of, such as "the scatter of level", unless that is the estimate itself. */
    default Optional<String> yardstick() {
        return Optional.empty();
    }

    /** What a tolerance asks for, as the words after "settled to within", such as "3%". */
    default String accuracy(double tolerance) {
        return Decimals.percent(tolerance)
                + yardstick().map(yardstick -> " of " + yardstick).orElse("");
    }

    /**
     * The outputs that the goal is about, and the values of each that matter. Their models are chosen for those values,
     * and the journal records them. If an output is listed more than once, its model serves all the values listed.
     *
     * @param seed the one that {@link #assess} then gets
     */
    default List<Interest> interests(Seed seed) {
        return List.of();
    }

    /**
     * What the models say about the question. The same arguments must give the same belief.
     *
     * @param tolerance the relative error that the user accepts
     */
    Belief assess(Models models, double tolerance, Seed seed);

    /** Numbers to model besides the outputs. In {@link Models}, their indices follow the outputs'. */
    default List<Derived> derived() {
        return List.of();
    }

    /**
     * Checks a run that is done, before anything is fitted to it or another is chosen.
     *
     * @throws org.sonde.options.BadInputException if the goal cannot go on with it
     */
    default void admit(Run run) {}

    /** Whether a table of runs is all that the goal needs, so that running a study with no solver gives its answer. */
    default boolean answersFromATable() {
        return false;
    }
}
