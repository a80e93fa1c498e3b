package org.sonde.design.goal;

import org.sonde.numerics.Points;

/** A criterion that has been prepared for one belief. */
public interface Scorer {
    boolean lowerIsBetter();

    /** The score of each point as a single run. NaN excludes a point. */
    double[] score(Points candidates);

    /** One score for running all of the points. */
    double scoreTogether(Points batch);

    /** Whether the scores are logarithms, which must be undone before the scores of several models are averaged. */
    default boolean isLogarithmic() {
        return false;
    }
}
