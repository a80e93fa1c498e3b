package org.sonde.criteria.reliability.internal;

/** J2 of Bect et al. (2012): E[(Σ w √(p′(1 − p′)))²]. Lower is better. */
public final class SurJ2 extends SurCriterion {
    @Override
    public String summary() {
        return "Lowers a bound on the variance of the estimate.";
    }

    @Override
    double remaining(Lookahead lookahead) {
        return RootIntegral.expectedSquare(lookahead, wrong -> wrong * (1 - wrong));
    }
}
