package org.sonde.criteria.reliability.internal.sur;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.OwenT;
import org.sonde.numerics.special.OwenTable;

/** J4 of Bect et al. (2012): E Σ w p′(1 − p′) = Σ w 2T(t, √((1 − r²) / (1 + r²))). Lower is better. */
public final class SurJ4 extends SurCriterion {
    public SurJ4() {
        super("Lowers the expected uncertainty about which side of the limit each point is on.");
    }

    @Override
    ToDoubleFunction<Lookahead> remaining(Integrand now, Task task) {
        return remaining(now, task.rankingOnly());
    }

    static ToDoubleFunction<Lookahead> remaining(Integrand now, boolean rough) {
        UnaryOperator<double[]> owen = rough
                ? new OwenTable(now.zScores())::values
                : squares -> OwenT.values(now.zScores(), Rows.map(squares, Math::sqrt));
        double[] weights = now.points().weights();
        return lookahead -> {
            double[] explained = lookahead.explained();
            double[] squares = new double[explained.length];
            for (int i = 0; i < squares.length; i++) {
                squares[i] = (1 - explained[i]) / (1 + explained[i]);
            }
            return 2 * Rows.dot(weights, owen.apply(squares));
        };
    }
}
