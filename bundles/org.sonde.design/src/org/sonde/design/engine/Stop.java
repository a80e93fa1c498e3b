package org.sonde.design.engine;

/** Why a study ended. */
public enum Stop {
    CONVERGED,
    BUDGET,
    /** No new point is left to run. */
    EXHAUSTED,
    CANCELLED
}
