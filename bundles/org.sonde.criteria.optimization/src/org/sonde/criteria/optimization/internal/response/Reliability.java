package org.sonde.criteria.optimization.internal.response;

/** A constraint that must hold with a reliability index. It is at most 0 where it does. */
public sealed interface Reliability extends UncertainResponse permits ReliabilityResponse, SystemResponse {
    double index();

    /** The same constraint with another index, and with no correction. */
    Reliability withIndex(double other);

    /** The same with one more correction by sampling. It replaces those that are nearer than {@code apart}. */
    Reliability correctedAt(double[] design, double apart);
}
