package org.sonde.design.goal;

/** Judges what a run would teach. It prepares once for a belief, then scores many points. */
public interface Criterion<B extends Belief> {
    /** The criterion as it is defined, with no pruning. */
    Scorer scorer(B belief);

    /** The points among which the next run is chosen, and a scorer for them that may be pruned. */
    Shortlist shortlist(B belief);
}
