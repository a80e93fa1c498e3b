package org.sonde.criteria.reliability.internal;

import java.util.function.ToDoubleFunction;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.OwenT;

/** J4 of Bect et al. (2012): E Σ w p′(1 − p′) = Σ w 2T(t, √((1 − r²) / (1 + r²))). Lower is better. */
public final class SurJ4 extends SurCriterion {
    @Override
    public String summary() {
        return "Lowers the expected doubt about which side of the limit each point is on.";
    }

    @Override
    ToDoubleFunction<Lookahead> remaining(Integrand now, Task task) {
        return remaining(now, task.rankingOnly());
    }

    static ToDoubleFunction<Lookahead> remaining(Integrand now, boolean rough) {
        return lookahead -> {
            double[] slopes = lookahead.explained().clone();
            for (int i = 0; i < slopes.length; i++) {
                slopes[i] = Math.sqrt((1 - slopes[i]) / (1 + slopes[i]));
            }
            return 2
                    * Rows.dot(
                            now.points().weights(),
                            rough ? OwenT.roughValues(now.margins(), slopes) : OwenT.values(now.margins(), slopes));
        };
    }
}
