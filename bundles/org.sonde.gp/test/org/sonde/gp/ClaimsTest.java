package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.Differences;

/** Monotone outputs and random ones. */
class ClaimsTest {
    private static OutputModel select(Observations runs, double limit) {
        return new ModelSelector(Model.of(Kernels.matern(2.5)).with(Tuning.FULL))
                .select(runs, first -> ValueRange.at(limit), Optional.empty(), new Seed(1));
    }

    private static double rising(double[] x) {
        return Math.tanh(12 * (x[0] - 0.4)) + x[1];
    }

    @Test
    void aClaimKeepsTheMeanFromRipplingAndNarrowsIt() {
        Points runs = Points.ofColumns(new double[] {0, 0.1, 0.2, 0.35, 0.45, 0.6, 0.8, 1});
        Observations seen = Samples.of(runs, x -> Math.tanh(25 * (x[0] - 0.4)));
        Points line = Points.ofColumns(Rows.of(101, i -> i / 100.0));
        Model fixed = new Model(
                List.of(Kernels.matern(2.5)),
                Trend.CONSTANT,
                Estimation.REML,
                Optional.of(1.0),
                Optional.of(List.of(0.4)),
                Optional.of(0.0));
        Function<Observations, Prediction> predicted = some -> new ModelSelector(fixed)
                .select(some, first -> ValueRange.ALL, Optional.empty(), new Seed(1))
                .latent()
                .predict(line);
        Prediction free = predicted.apply(seen);
        Prediction claimed = predicted.apply(seen.monotone(0, true));
        ToDoubleFunction<Prediction> falls = some -> Rows.sum(100, i -> Math.max(0, some.mean(i) - some.mean(i + 1)));
        assertTrue(falls.applyAsDouble(claimed) < falls.applyAsDouble(free));
        assertTrue(Rows.sum(claimed.variances()) < Rows.sum(free.variances()));
    }

    @Test
    void aRunSettlesItsOrthant() {
        Observations seen = Samples.of(Samples.square(8, 1), ClaimsTest::rising)
                .monotone(0, true)
                .monotone(1, true);
        Points places = Samples.square(256, 2);
        Prediction there = select(seen, 0.5).near(0.5, true).latent().predict(places);
        double limit = select(seen, 0.5).toLatent(0.5);
        int[] settled = Ranks.where(
                256,
                i -> seen.points().rows().stream()
                        .anyMatch(
                                run -> rising(run) > 0.5 && run[0] <= places.get(i, 0) && run[1] <= places.get(i, 1)));
        assertTrue(settled.length > 30);
        assertTrue(Arrays.stream(settled).allMatch(i -> there.mean(i) - limit > 19 * there.sd(i)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheFalseClaimIsDropped(boolean flag) {
        Observations seen = Samples.of(Samples.square(64, 1), x -> flag ? Math.signum(x[0] + x[1] - 1.1) : rising(x));
        PriorKnowledge used =
                select(seen.monotone(0, true).monotone(1, false), 0).knowledge();
        assertEquals(Map.of(0, 1), used.directions());
        assertEquals(Set.of(1), used.contradictions().keySet());
    }

    @Test
    void aScatterThatVariesIsLearntAndBecomesAnInput() {
        RandomStream random = new Seed(3).stream();
        Points runs = Points.ofColumns(Rows.of(300, i -> (i + 0.5) / 300), new double[300]);
        Features features = new Features(2, List.of(new Features.Feature("x", 0, false, List.of())));
        Observations seen =
                Samples.of(features.of(runs), x -> Math.sin(5 * x[0]) + 0.05 * Math.exp(2 * x[0]) * random.normal());
        OutputModel model = new ModelSelector(Model.of(Kernels.matern(2.5)))
                .select(seen.random(), first -> ValueRange.ALL, Optional.empty(), new Seed(1))
                .ofInputs(features, runs)
                .drawnBy(1);
        for (double x : new double[] {0.15, 0.85}) {
            double sd = 0.05 * Math.exp(2 * x);
            assertEquals(sd, model.scatter(new double[] {x, 0}), 0.2 * sd);
            assertEquals(Math.sin(5 * x) + 2 * sd, model.medians(Points.of(new double[] {x, 2}))[0], 0.6 * sd);
            double[] point = {x, 1.5};
            assertArrayEquals(
                    Differences.at(point, 1e-5, model.latent()::means).gradient(),
                    model.latent().tangent(point).meanGradient(),
                    1e-4);
            assertArrayEquals(
                    Differences.at(
                                    point,
                                    1e-4,
                                    some -> model.latent().predict(some).variances())
                            .gradient(),
                    model.latent().tangent(point).varianceGradient(),
                    1e-6);
        }
    }
}
