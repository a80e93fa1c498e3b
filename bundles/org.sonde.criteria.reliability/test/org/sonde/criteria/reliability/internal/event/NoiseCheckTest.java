package org.sonde.criteria.reliability.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.reliability.internal.Fixtures;
import org.sonde.gp.Model;
import org.sonde.gp.ModelSelector;
import org.sonde.gp.Observations;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Tuning;
import org.sonde.gp.ValueRange;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.sampling.Sobol;

class NoiseCheckTest {
    private static final JointLaw LAW = Fixtures.standardNormal(2).law().orElseThrow();
    private static final Points RUNS = LAW.fromStandardNormal(Points.of(
            2,
            new Sobol(16, 2)
                    .uniform(new Seed(1).stream()).rows().stream()
                            .map(row -> Arrays.stream(row)
                                    .map(share -> 6 * share - 3)
                                    .toArray())
                            .toList()));

    private static OutputModel model(Points runs, ToDoubleFunction<double[]> solver) {
        return new ModelSelector(Model.of(Kernels.matern(2.5)).with(Tuning.FULL))
                .select(
                        new Observations(
                                runs, runs.rows().stream().mapToDouble(solver).toArray()),
                        firstFit -> ValueRange.at(1),
                        Optional.empty(),
                        new Seed(1));
    }

    @Test
    void oneRunGoesBesideTheLatestThatIsNotAtAFloor() {
        ToDoubleFunction<double[]> solver = x -> Math.max(0, x[0] + x[1]);
        Points runs = Points.concat(List.of(RUNS, Points.of(new double[] {0.7, 0.4}, new double[] {-1.1, -0.9})));
        double[] check = NoiseCheck.next(model(runs, solver), LAW, new Seed(1)).get(0);
        assertEquals(0.05, Math.hypot(check[0] - 0.7, check[1] - 0.4), 1e-9);
        assertEquals(
                List.of(),
                NoiseCheck.next(model(Points.concat(List.of(runs, Points.of(check))), solver), LAW, new Seed(1)));
    }

    @Test
    void aFlagNeedsNone() {
        assertEquals(List.of(), NoiseCheck.next(model(RUNS, x -> x[0] > 1 ? 1 : 0), LAW, new Seed(1)));
    }
}
