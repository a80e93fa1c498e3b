package org.sonde.criteria.optimization.internal.response;

import org.sonde.numerics.Points;

/** A response that sums up what is uncertain about a design. No single run gives its value. */
public sealed interface UncertainResponse extends OutputResponse permits RobustResponse, Reliability {
    /** The points at which a run may tell most about the response at a design. */
    Points tellingRuns(double[] design);

    /** The share of a design's variance that each run would remove. */
    double[] shares(double[] design, Points runs);
}
