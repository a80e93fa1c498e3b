package org.sonde.criteria.reliability.internal.sur;

/** J1 of Bect et al. (2012): E[(Σ w √min(p′, 1 − p′))²]. Lower is better. */
public final class SurJ1 extends RootCriterion {

    public SurJ1() {
        super(wrong -> wrong, "Lowers a bound on the squared error of the plug-in estimate.");
    }
}
