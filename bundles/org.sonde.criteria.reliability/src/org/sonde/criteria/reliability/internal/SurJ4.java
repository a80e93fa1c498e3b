package org.sonde.criteria.reliability.internal;

import org.sonde.numerics.special.OwenT;

/** J4 of Bect et al. (2012): E Σ w p′(1 − p′) = Σ w 2T(t, √((1 − r²) / (1 + r²))). Lower is better. */
public final class SurJ4 extends SurCriterion {
    @Override
    public String summary() {
        return "Lowers the expected doubt about which side of the limit each point is on.";
    }

    @Override
    double remaining(Lookahead lookahead) {
        double[] explained = lookahead.explained();
        return lookahead
                .points()
                .integrate(i ->
                        2 * OwenT.value(lookahead.margins()[i], Math.sqrt((1 - explained[i]) / (1 + explained[i]))));
    }
}
