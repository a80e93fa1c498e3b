package org.sonde.criteria.reliability.internal.sur;

import java.util.function.ToDoubleFunction;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.OwenT;

/** J3 of Bect et al. (2012): E Σ w min(p′, 1 − p′) = Σ w 2T(t, √(1 − r²) / |r|). Lower is better. */
public final class SurJ3 extends SurCriterion {
    public SurJ3() {
        super("Lowers the expected share of points on the wrong side of the limit.");
    }

    @Override
    ToDoubleFunction<Lookahead> remaining(Integrand now, Task task) {
        return lookahead -> {
            double[] slopes = Rows.map(lookahead.explained(), share -> Math.sqrt((1 - share) / share));
            return 2 * Rows.dot(now.points().weights(), OwenT.values(now.zScores(), slopes));
        };
    }
}
