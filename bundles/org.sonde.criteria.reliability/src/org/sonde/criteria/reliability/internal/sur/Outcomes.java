package org.sonde.criteria.reliability.internal.sur;

import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Quadrature;

/** Rules for expectations over the standardised results of some runs. */
final class Outcomes {
    /** The rule of Bect et al. (2012), §3.3. */
    private static final int HERMITE_NODES = 12;

    /** Beyond this many runs, a tensor rule has more nodes than Sobol points need. */
    private static final int MOST_TENSOR_RUNS = 3;

    private static final int SOBOL_OUTCOMES = 4096;
    private static final WeightedPoints ONE_RUN = Quadrature.hermite(HERMITE_NODES, 1);

    private Outcomes() {}

    static WeightedPoints of(int runs) {
        if (runs <= MOST_TENSOR_RUNS) {
            return runs == 1 ? ONE_RUN : Quadrature.hermite(HERMITE_NODES, runs);
        }
        return WeightedPoints.equal(new Sobol(SOBOL_OUTCOMES, runs).normal(new Seed(0).stream()));
    }
}
