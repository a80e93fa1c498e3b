package org.sonde.criteria.optimization.internal;

import java.util.Optional;

/**
 * An output to make small or large.
 *
 * @param reference its worst value of interest, if the user gave one
 */
record Objective(int output, boolean maximised, Optional<Double> reference) {
    /** The factor after which lower is better. */
    double sign() {
        return maximised ? -1 : 1;
    }
}
