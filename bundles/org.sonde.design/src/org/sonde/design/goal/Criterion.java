package org.sonde.design.goal;

import java.util.List;

/** Scores how useful a run would be. It is prepared once for a belief, and then scores many points. */
public interface Criterion<B extends Belief> {
    /** The criterion as it is defined, with no pruning. */
    Scorer scorer(B belief);

    /** The points among which the next run is chosen, and a scorer for them that may be pruned. */
    Shortlist shortlist(B belief);

    /** At most {@code size} points to run together. With none, the engine takes them one by one from shortlists. */
    default List<double[]> batch(B belief, int size) {
        return List.of();
    }

    /** Runs that take priority over the shortlist on their turns. The first step that offers a point is used. */
    default List<LocalStep> localSteps(B belief) {
        return List.of();
    }
}
