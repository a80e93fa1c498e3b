package org.sonde.criteria.reliability.internal.sur;

/** J2 of Bect et al. (2012): E[(Σ w √(p′(1 − p′)))²]. Lower is better. */
public final class SurJ2 extends RootCriterion {

    public SurJ2() {
        super(wrong -> wrong * (1 - wrong), "Lowers a bound on the variance of the estimate.");
    }
}
