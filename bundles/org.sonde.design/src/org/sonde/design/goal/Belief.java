package org.sonde.design.goal;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a goal knows at one step. A goal's own subtype carries whatever its criteria need. */
public interface Belief {
    Findings findings();

    Scope scope();

    /** Tables that explain the answer. They are asked for when a result is shown, and not at each step. */
    default List<Detail> details() {
        return List.of();
    }

    /** Charts of the answer. Like the tables, they are asked for only to be shown. */
    default List<Plot> plots() {
        return List.of();
    }

    /** The keys that the result gains as JSON, each with text, a number, or lists and maps of those. */
    default Map<String, Object> keys() {
        return Map.of();
    }

    /** The point that the answer names, if it names one: slices of the model go through it. */
    default Optional<double[]> focus() {
        return Optional.empty();
    }

    /** Where the goal's event holds, if it has one. */
    default Optional<Zone> zone() {
        return Optional.empty();
    }

    /**
     * Points, the most telling first, at which the answer rests on the model's word and no run has checked it. The
     * engine runs a few of them before it calls an answer converged.
     */
    default List<double[]> blindSpots() {
        return List.of();
    }

    /** Points that are to be run ahead of the criterion's, to settle a doubt that no criterion sees, such as where the solver gives no result. */
    default List<double[]> probes() {
        return List.of();
    }

    /** Whether a {@linkplain Findings#precise precise} answer is only as good as runs can make it, and misses the tolerance. */
    default boolean isLimited() {
        return false;
    }

    /** The runs that should fill the space, because an output has not moved and so gives a criterion nothing to aim at. */
    default Turns filling() {
        return Turns.NEVER;
    }
}
