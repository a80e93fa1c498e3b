package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;

/** The model of an output that is not smooth predicts that output at points where there is no run. */
class RoughOutputsTest {
    private static final Points NEW = Samples.square(256, 2);

    private static OutputModel fitted(Observations runs) {
        return new ModelSelector(Model.of(Kernels.matern(2.5)).with(Tuning.FULL))
                .select(runs, firstFit -> ValueRange.at(0.5), Optional.empty(), new Seed(1));
    }

    private static OutputModel fitted(ToDoubleFunction<double[]> solver) {
        return fitted(Samples.of(Samples.square(48, 1), solver));
    }

    private static void assertPredicts(
            OutputModel model, ToDoubleFunction<double[]> truth, double error, double share) {
        double[] medians = model.medians(NEW);
        long near = IntStream.range(0, NEW.size())
                .filter(i -> Math.abs(medians[i] - truth.applyAsDouble(NEW.row(i))) <= error)
                .count();
        assertTrue(near >= share * NEW.size(), () -> near + " are near, with " + model.describe(List.of("a", "b")));
    }

    private static void assertSays(OutputModel model, String fragment) {
        String said = model.warnings("y", List.of("a", "b")).toString();
        assertTrue(said.contains(fragment), said);
    }

    private static double plane(double[] x) {
        return x[0] + 0.7 * x[1];
    }

    @Test
    void aFloorAndACeilingAreMetExactly() {
        ToDoubleFunction<double[]> solver = x -> Math.max(0, Math.min(1, 1.5 * Samples.wave(x)));
        OutputModel model = fitted(solver);
        assertEquals(new ValueRange(0, 1), model.range());
        assertPredicts(model, solver, 0.1, 0.95);
        assertPredicts(model, solver, 0, 0.4);
        assertSays(model, "has a floor at 0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFloorThatEqualsTheLimitDoesNotPassIt(boolean above) {
        OutputModel model = fitted(x -> Math.max(0, plane(x) - 1)).near(0, above);
        Prediction onFloor = model.latent().predict(Points.of(new double[] {0.3, 0.3}));
        assertTrue((above ? 1 : -1) * (model.toLatent(0) - onFloor.mean(0)) >= 5 * onFloor.sd(0));
    }

    @Test
    void aFlagIsOnlyEverOneOfItsValues() {
        ToDoubleFunction<double[]> solver = x -> plane(x) > 1 ? 1 : 0;
        OutputModel model = fitted(solver);
        assertTrue(Arrays.stream(model.medians(NEW)).allMatch(value -> value == 0 || value == 1));
        assertPredicts(model, solver, 0, 0.95);
        assertSays(model, "is a flag");
    }

    @Test
    void aJumpMayFollowACurve() {
        ToDoubleFunction<double[]> solver = x -> x[0] * x[0] + x[1] > 0.8 ? 3 + x[0] : plane(x);
        OutputModel model = fitted(solver);
        assertPredicts(model, solver, 0.01, 0.9);
        assertSays(model, "jumps");
    }

    @Test
    void aKinkIsSharp() {
        ToDoubleFunction<double[]> solver = x -> Math.min(plane(x), 1.5 - x[0] * x[0] - x[1]);
        OutputModel model = fitted(solver);
        assertPredicts(model, solver, 0.002, 0.98);
        assertSays(model, "the least of 2 smooth pieces");
    }

    @Test
    void amongManyRunsThePiecesAreKeptWhileTheSearchesTakeTurns() {
        ModelSelector selector = new ModelSelector(Model.of(Kernels.matern(2.5)).with(Tuning.FULL));
        Observations all = Samples.of(Samples.square(Model.MANY_RUNS + 6, 1), x -> Math.max(plane(x), 1.5 - x[0]));
        Optional<Fit> earlier = Optional.empty();
        for (int runs = Model.MANY_RUNS + 1; runs <= all.size(); runs++) {
            OutputModel model = selector.select(
                    new Observations(all.runs.select(IntStream.range(0, runs).toArray())),
                    firstFit -> ValueRange.at(1),
                    earlier,
                    new Seed(1));
            assertSays(model, "the greatest of 2 smooth pieces");
            earlier = Optional.of(model.fit());
        }
    }

    @Test
    void noiseIsMeasuredAndLeftOut() {
        RandomStream random = new Seed(1).stream();
        OutputModel model = fitted(x -> plane(x) + 0.05 * random.normal());
        assertEquals(0.05, model.foundNoise().orElseThrow(), 0.015);
        assertPredicts(model, RoughOutputsTest::plane, 0.04, 0.9);
    }

    @Test
    void theModelOfARoundedOutputIsFinerThanItsDigits() {
        OutputModel model = fitted(x -> Math.round(10 * plane(x)) / 10.0);
        assertEquals(0.1, model.stepAt(1), 1e-12);
        assertPredicts(model, RoughOutputsTest::plane, 0.02, 0.95);
    }

    @Test
    void wholeNumbersFromWholeInputsAreExact() {
        Points grid = Points.of(
                2,
                IntStream.range(0, 25)
                        .mapToObj(i -> new double[] {i / 5, i % 5})
                        .toList());
        assertFalse(fitted(Samples.of(grid, x -> 7 * x[0] + x[1] * x[1])).isRounded());
    }

    @Test
    void anObliqueRidgeIsFollowed() {
        ToDoubleFunction<double[]> solver = x -> 1 / (1 + Math.pow(8 * (x[0] - 0.8 * x[1]), 2)) + 0.2 * x[1];
        OutputModel model = fitted(solver);
        assertTrue(model.describe(List.of("a", "b")).toString().contains("a combination of a, b"));
        assertPredicts(model, solver, 0.02, 0.95);
    }

    @Test
    void aTangentAllowsForLogarithmicInputs() {
        OutputModel model = fitted(x -> Math.log(x[0]) + Math.log(x[1]) / 3);
        assertArrayEquals(
                new double[] {1 / 0.2, 1 / 3.0 / 0.6},
                model.latent().tangent(new double[] {0.2, 0.6}).meanGradient(),
                0.01);
    }

    @Test
    void aSmoothOutputStaysExactAndGetsNoWarning() {
        OutputModel model = fitted(Samples::wave);
        assertEquals(List.of(), model.warnings("y", List.of("a", "b")));
        assertEquals(0, model.noiseAt(0.5));
        assertFalse(model.hasPieces());
    }
}
