package org.sonde.criteria.reliability.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.numerics.special.Quadrature;

/** E[(Σ w √γ′)²], the form of J1 and J2. It has no closed form, so the runs' results are integrated numerically. */
final class RootIntegral {
    /** The rule of Bect et al. (2012), §3.3. */
    private static final int HERMITE_NODES = 12;

    /** Beyond this many runs, a tensor rule has more nodes than Sobol points need. */
    private static final int MOST_TENSOR_RUNS = 3;

    private static final int SOBOL_OUTCOMES = 4096;
    private static final WeightedPoints ONE_RUN = Quadrature.hermite(HERMITE_NODES, 1);

    private RootIntegral() {}

    /** {@code gamma} maps the probability of misclassification, min(p′, 1 − p′), to γ′. */
    static double expectedSquare(Lookahead lookahead, DoubleUnaryOperator gamma) {
        int runs = lookahead.correlations().length;
        double[] spreads = Arrays.stream(lookahead.explained())
                .map(share -> Math.sqrt(1 - share))
                .toArray();
        WeightedPoints outcomes = outcomes(runs);
        return outcomes.integrate(outcome -> {
            double[] moved = lookahead.margins().clone();
            Rows.addCombination(moved, Arrays.copyOf(outcomes.points().row(outcome), runs), lookahead.correlations());
            double sum = lookahead
                    .points()
                    .integrate(i -> spreads[i] > 0
                            ? Math.sqrt(gamma.applyAsDouble(Normal.cdf(-Math.abs(moved[i]) / spreads[i])))
                            : 0);
            return sum * sum;
        });
    }

    private static WeightedPoints outcomes(int runs) {
        if (runs <= MOST_TENSOR_RUNS) {
            return runs <= 1 ? ONE_RUN : Quadrature.hermite(HERMITE_NODES, runs);
        }
        double[] equal = new double[SOBOL_OUTCOMES];
        Arrays.fill(equal, 1.0 / SOBOL_OUTCOMES);
        return new WeightedPoints(new Sobol(SOBOL_OUTCOMES, runs).normal(new Seed(0).stream()), equal);
    }
}
