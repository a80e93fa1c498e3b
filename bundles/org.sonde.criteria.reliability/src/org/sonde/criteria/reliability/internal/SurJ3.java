package org.sonde.criteria.reliability.internal;

import org.sonde.numerics.special.OwenT;

/** J3 of Bect et al. (2012): E Σ w min(p′, 1 − p′) = Σ w 2T(t, √(1 − r²) / |r|). Lower is better. */
public final class SurJ3 extends SurCriterion {
    @Override
    public String summary() {
        return "Lowers the expected mass on the wrong side of the limit.";
    }

    @Override
    double remaining(Lookahead lookahead) {
        double[] explained = lookahead.explained();
        return lookahead
                .points()
                .integrate(i -> 2 * OwenT.value(lookahead.margins()[i], Math.sqrt((1 - explained[i]) / explained[i])));
    }
}
