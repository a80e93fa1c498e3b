package org.sonde.criteria.reliability.internal.sur;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.sonde.numerics.special.Normal;

/** E[(Σ w √γ′)²], the form of J1 and J2. It has no closed form, so the runs' results are integrated numerically. */
abstract class RootCriterion extends SurCriterion {
    private final DoubleUnaryOperator root;

    /** {@code gamma} maps the probability of misclassification, min(p′, 1 − p′), to γ′. */
    RootCriterion(DoubleUnaryOperator gamma, String summary) {
        super(summary);
        root = z -> Math.sqrt(gamma.applyAsDouble(Normal.cdf(-Math.abs(z))));
    }

    @Override
    final ToDoubleFunction<Lookahead> remaining(Integrand now, Task task) {
        DoubleUnaryOperator term = task.rankingOnly() ? new ZScoreTable(root) : root;
        return lookahead -> lookahead.expect(now, term, sum -> sum * sum);
    }
}
