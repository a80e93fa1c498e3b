package org.sonde.design.goal;

import org.sonde.numerics.Points;

/** The part of the input space in which an event holds, as far as the models know it. For maps. */
public interface Zone {
    /** A point is in the margin of uncertainty unless its coverage is within this of 0 or of 1. */
    double MARGIN = 0.025;

    Event event();

    /** The probability, at each point, that the event holds there. */
    double[] coverage(Points points);

    /** The Vorob'ev expectation, which has the zone's expected volume, is where the coverage reaches this level. */
    double vorobevLevel();

    static boolean inMargin(double coverage) {
        return coverage > MARGIN && coverage < 1 - MARGIN;
    }

    /** Whether it is the designs that are not feasible. Its map then shows the objective over the rest. */
    default boolean isInfeasibleRegion() {
        return false;
    }

    /** Whether the zone is itself what the user asked for, so that its map comes first. */
    default boolean isTheAnswer() {
        return false;
    }
}
