package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.sonde.gp.kernel.Kernels;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Sobol;

class ContrastsTest {
    @Test
    void whatRunsLeaveOfADifferenceIsWhatARefitGives() {
        Points runs = new Sobol(8, 2).uniform(new Seed(1).stream());
        Posterior posterior = new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(2, List.of(0.4, 0.7), 0.01))
                .given(new Observations(runs, runs.column(0)));
        Points pair = Points.of(new double[][] {{0.2, 0.5}, {0.7, 0.5}});
        Points more = Points.of(new double[][] {{0.25, 0.4}, {0.9, 0.6}});
        Contrasts contrasts = new Contrasts(
                posterior, new WeightedPoints(pair.select(0), new double[] {3}), Optional.of(pair.select(1)), 1.5);
        ToDoubleFunction<Points> refitted = added -> {
            double[][] covariance =
                    posterior.believing(added.rows()).predictJointly(pair).covariance();
            return 3 * (covariance[0][0] + 2.25 * covariance[1][1] - 3 * covariance[0][1]);
        };
        assertEquals(refitted.applyAsDouble(more.select(1)), contrasts.varianceAfterEach(more)[1], 1e-12);
        assertEquals(refitted.applyAsDouble(more), contrasts.varianceAfterAll(more), 1e-12);
    }
}
