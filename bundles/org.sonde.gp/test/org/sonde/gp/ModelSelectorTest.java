package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.gp.internal.covariance.AdditiveKernel;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;

/** Warps, other kernels and jumps are taken when the output calls for them, and only then. */
class ModelSelectorTest {
    private static final Model MODEL = Model.of(Kernels.matern(2.5)).with(Tuning.FULL);

    private static OutputModel select(Model model, Observations observations, ValueRange values) {
        return new ModelSelector(model).select(observations, firstFit -> values, Optional.empty(), new Seed(1));
    }

    private static OutputModel tuned(int runs, ToDoubleFunction<double[]> function, double level) {
        return select(MODEL, Samples.of(Samples.square(runs, 1), function), ValueRange.at(level));
    }

    private static Observations inCube(int runs, int dimension, ToDoubleFunction<double[]> function) {
        return Samples.of(new Sobol(runs, dimension).uniform(new Seed(1).stream()), function);
    }

    private static Set<String> taken(OutputModel model) {
        return model.fit().choice().orElseThrow().candidates().keySet();
    }

    /** An output for which the candidate is taken. */
    private static Observations suiting(String candidate) {
        if (candidate.equals("terms")) {
            return inCube(32, 12, x -> Arrays.stream(x).sum() + 8 * (x[3] - 0.5) * (x[3] - 0.5));
        }
        return inCube(
                32,
                2,
                switch (candidate) {
                    case "warp" -> x -> Math.exp(8 * x[0] + 4 * x[1]);
                    case "kernel" -> Samples::wave;
                    case "additive" -> x -> Math.sin(9 * x[0]) + Math.cos(7 * x[1]);
                    case "jump" -> x -> x[0] + x[1] > 1 ? 2 + x[0] * x[1] : 0;
                    case "digits" -> x -> Math.round(10 * Samples.wave(x)) / 10.0;
                    case "floor" -> x -> Math.max(0, Samples.wave(x));
                    case "scale" -> x -> Math.log(x[0]) + x[1];
                    case "noise" -> x -> x[0] + x[1] + 0.05 * Math.sin(9973 * x[0] + 7919 * x[1]);
                    case "ridge" -> x -> Math.sin(14 * (x[0] - x[1]));
                    case "pieces" -> x -> Math.max(x[0] + 0.3 * x[1], 1.5 * x[1] - x[0]);
                    default -> throw new AssertionError("No output suits " + candidate);
                });
    }

    private static ValueRange valuesFor(String candidate) {
        return candidate.equals("warp") ? ValueRange.at(100) : ValueRange.ALL;
    }

    private static double stepped(double[] x) {
        return x[1] > 0.6 ? 2 + x[0] : Math.sin(2 * x[0]) - x[1];
    }

    @Test
    void aSmoothOutputGetsTheSmootherKernelAndNothingElse() {
        OutputModel model = tuned(32, Samples::wave, 0.5);
        assertEquals("Matérn 9/2", model.latent().prior().kernel().toString());
        assertEquals(Warp.NONE, model.warp());
        assertEquals(Set.of("kernel"), taken(model));
    }

    @ParameterizedTest
    @CsvSource({"24, 1, 0", "24, -1e-6, 0", "24, 1, 1e7", "300, 1, 0"})
    void anOutputOfManyDecadesIsWarpedWhateverItsUnitAndZero(int runs, double unit, double zero) {
        ToDoubleFunction<double[]> function = x -> zero + unit * Math.exp(8 * x[0] + 4 * x[1]);
        OutputModel model = tuned(runs, function, zero + unit * 100);
        assertFalse(model.warp().isNone());
        Points points = Samples.square(64, 2);
        OutputPrediction prediction = model.predict(points);
        for (int i = 0; i < points.size(); i++) {
            double truth = (function.applyAsDouble(points.row(i)) - zero) / unit;
            assertEquals(truth, (prediction.median(i) - zero) / unit, 0.05 * Math.max(100, truth));
        }
    }

    @Test
    void aWarpRisesInvertsAndHasASlopeOfOneAtItsLevel() {
        OutputWarp warp = OutputWarp.of(-3, 0.5, 10);
        for (double value : new double[] {-1e6, -3, -2.999_999_9, 0, 10, 1e9}) {
            assertEquals(value, warp.invert(warp.apply(value)), 1e-12 * (1 + Math.abs(value)));
            double step = 1e-4 * (1 + Math.abs(value));
            assertEquals(
                    Math.log((warp.apply(value + step) - warp.apply(value - step)) / (2 * step)),
                    warp.logSlope(value),
                    1e-5);
        }
        assertEquals(0, warp.logSlope(10), 1e-15);
    }

    @Test
    void aJumpIsFoundAndEachSideIsThenKnown() {
        Points sides = Points.of(new double[] {0.3, 0.5}, new double[] {0.3, 0.7});
        assertArrayEquals(
                sides.rows().stream().mapToDouble(ModelSelectorTest::stepped).toArray(),
                tuned(32, ModelSelectorTest::stepped, 0).medians(sides),
                0.01);
    }

    @Test
    @SuppressWarnings("deprecation")
    void aPriorWithAJumpKnowsEachSideAndDoubtsBetweenItsBounds() {
        Prediction prediction = new Prior(
                        Kernels.matern(2.5),
                        Trend.CONSTANT,
                        new Parameters(1, List.of(2.0, 2.0), 0),
                        Optional.of(new Jump(1, 0.59, 0.61)))
                .given(inCube(32, 2, ModelSelectorTest::stepped))
                .predict(Points.of(new double[][] {{0.3, 0.55}, {0.3, 0.6}, {0.3, 0.65}}));
        assertEquals(Math.sin(0.6) - 0.55, prediction.mean(0), 0.02);
        assertEquals(2.3, prediction.mean(2), 0.02);
        assertEquals((2.3 - Math.sin(0.6) + 0.6) / 2, prediction.sd(1), 0.05);
    }

    @Test
    void rivalsAreRestoredWithTheirModel() {
        Observations few = IntStream.range(8, 30)
                .mapToObj(runs -> inCube(runs, 2, x -> 4 + Math.exp(Math.sin(4 * x[0] * x[1]))))
                .filter(some -> !select(MODEL, some, ValueRange.at(5)).rivals().isEmpty())
                .findFirst()
                .orElseThrow();
        OutputModel model = select(MODEL, few, ValueRange.at(5));

        Function<OutputModel, List<Double>> farAway = any -> any.rivals().stream()
                .map(rival -> rival.medians(Points.of(new double[] {2, 2}))[0])
                .toList();

        assertEquals(
                farAway.apply(model),
                farAway.apply(new ModelSelector(MODEL).restore(few, model.fit()).orElseThrow()));
    }

    @Test
    void anInputThatActsAloneGetsATermOfItsOwnAndOthersDoNot() {
        Function<ToDoubleFunction<double[]>, Kernel> tuned =
                solver -> select(MODEL, inCube(64, 3, solver), ValueRange.ALL)
                        .latent()
                        .prior()
                        .kernel();
        assertEquals(
                List.of(1),
                ((AdditiveKernel) tuned.apply(x -> Math.sin(9 * x[1]) + Math.sin(4 * x[0] * x[2]))).apart());
        assertFalse(tuned.apply(x -> Math.sin(4 * x[0] * x[2] + 2 * x[1])) instanceof AdditiveKernel);
    }

    @ParameterizedTest
    @MethodSource("org.sonde.gp.ModelSelector#candidates")
    void eachCandidateIsDescribedAndCanBeSwitchedOff(String candidate) {
        OutputModel with = select(MODEL, suiting(candidate), valuesFor(candidate));
        assertTrue(taken(with).contains(candidate));
        assertEquals(
                taken(with).size(),
                with.describe(List.of("abcdefghijkl".split(""))
                                .subList(0, with.observations().points().dimension()))
                        .size());
        OutputModel without =
                select(MODEL.with(Tuning.FULL.without(List.of(candidate))), suiting(candidate), valuesFor(candidate));
        assertFalse(taken(without).contains(candidate));
    }

    @ParameterizedTest
    @MethodSource("org.sonde.gp.ModelSelector#candidates")
    void aRecordedChoiceRestoresTheVerySameModel(String candidate) {
        assertRestored(MODEL, suiting(candidate), valuesFor(candidate));
    }

    @ParameterizedTest
    @CsvSource({"BAYES, 1", "REML, 3"})
    void soDoParticlesAndTheLikeliestOfSeveralKernels(Estimation estimation, int kernels) {
        assertRestored(
                new Model(
                        List.of(Kernels.matern(0.5), Kernels.matern(3.5), Kernels.matern(1.5))
                                .subList(0, kernels),
                        Trend.CONSTANT,
                        estimation,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(0.0)),
                inCube(12, 2, Samples::wave),
                ValueRange.ALL);
    }

    private static void assertRestored(Model model, Observations runs, ValueRange values) {
        OutputModel selected = select(model, runs, values);
        Points points = new Sobol(16, runs.points().dimension()).uniform(new Seed(2).stream());
        OutputPrediction expected = selected.predict(points);
        OutputPrediction found = new ModelSelector(model)
                .restore(runs, selected.fit())
                .orElseThrow()
                .predict(points);
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.median(i), found.median(i));
            assertEquals(expected.sd(i), found.sd(i));
        }
    }

    @Test
    void aFitWithNoChoiceOrWithAnUnknownCandidateRestoresNothing() {
        Parameters parameters = new Parameters(1, List.of(1.0, 1.0), 0);
        ModelChoice unknown = new ModelChoice(0, Map.of("later", List.of(1.0)), parameters);
        for (Optional<ModelChoice> choice : List.of(Optional.<ModelChoice>empty(), Optional.of(unknown))) {
            assertEquals(
                    Optional.empty(),
                    new ModelSelector(MODEL).restore(suiting("kernel"), new Fit(parameters, List.of(), choice)));
        }
    }

    @Test
    void aWarpedModelAnswersInTheUnitsOfTheOutput() {
        Observations runs = suiting("warp");
        OutputModel model = select(MODEL, runs, valuesFor("warp"));
        double[] medians = model.medians(runs.points());
        OutputPrediction leftOut = model.leaveOneOut();
        for (int i = 0; i < runs.size(); i++) {
            assertEquals(1, model.observations().values()[i] / runs.values()[i], 1e-9);
            assertEquals(1, medians[i] / runs.values()[i], 1e-3);
            assertEquals(1, leftOut.median(i) / runs.values()[i], 0.2);
            assertTrue(leftOut.quantile(i, -2) < leftOut.median(i) && leftOut.median(i) < leftOut.quantile(i, 2));
        }
    }

    /** The trend has 105 terms. Beyond 300 runs, a first fit also starts from a third of them. */
    @ParameterizedTest
    @ValueSource(ints = {112, 306})
    void aQuadraticTrendInThirteenInputsGivesAModel(int runs) {
        ToDoubleFunction<double[]> function = x -> Math.pow(Arrays.stream(x).sum(), 2) + Math.sin(x[0]);
        Model quadratic = new Model(
                MODEL.kernels(),
                Trend.QUADRATIC,
                Estimation.PENALISED_REML,
                Optional.empty(),
                Optional.empty(),
                Optional.of(0.0),
                Tuning.FULL);
        double[] centre = new double[13];
        Arrays.fill(centre, 0.5);
        assertEquals(
                function.applyAsDouble(centre),
                select(quadratic, inCube(runs, 13, function), ValueRange.at(50)).medians(Points.of(centre))[0],
                0.05);
    }

    @Test
    void additiveTermsAreTriedAboveTenInputs() {
        OutputModel model = select(
                MODEL,
                inCube(
                        150,
                        12,
                        x -> Math.sin(9 * x[1])
                                + Math.sin(4 * x[0] * x[2])
                                + 0.1 * Arrays.stream(x).sum()),
                ValueRange.ALL);
        assertTrue(
                model.fit().choice().orElseThrow().candidates().get("additive").contains(1.0));
    }

    @Test
    void aSubsetThatDoesNotDetermineTheTrendIsNotUsed() {
        double[] flag = new double[202];
        flag[1] = 1;
        Points points = Points.ofColumns(Samples.square(202, 1).column(0), flag);
        Model linear = new Model(
                MODEL.kernels(),
                Trend.LINEAR,
                Estimation.PENALISED_REML,
                Optional.empty(),
                Optional.empty(),
                Optional.of(0.0),
                Tuning.FULL);
        assertTrue(Estimator.subset(
                        linear.space(0, Focus.ALL).plain().prior(), Samples.of(points, Samples::wave).runs, 101)
                .isEmpty());
        assertEquals(
                Math.sin(3),
                select(linear, Samples.of(points, Samples::wave), ValueRange.ALL)
                        .medians(Points.of(new double[] {0.5, 0}))[0],
                1e-3);
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedWayToTuneGivesTheSameModel() {
        Observations runs = suiting("warp");
        Warped tuned = MODEL.with(new Tuning(Tuning.FULL.kernels(), true, true))
                .tune(MODEL.fit(runs, Optional.empty()), 100, 100);
        OutputModel selected = select(
                MODEL.with(new Tuning(Tuning.FULL.kernels(), Set.of("warp", "kernel", "additive", "jump"))),
                runs,
                ValueRange.at(100));
        assertEquals(selected.warp(), tuned.warp());
        assertEquals(selected.latent().prior(), tuned.posterior().prior());
        assertFalse(new Tuning(List.of(), false, true).warps());
        assertTrue(new Tuning(List.of(), false, true).jumps());
    }

    @Test
    void aKnownNoiseKeepsItsSizeUnderAWarp() {
        Observations exact = suiting("warp");
        double[] noise = Arrays.stream(exact.values())
                .map(value -> Math.pow(0.01 * value, 2))
                .toArray();
        OutputModel model = select(MODEL, new Observations(exact.points(), exact.values(), noise), valuesFor("warp"));
        assertTrue(taken(model).contains("warp"));
        assertEquals(1, model.observations().noiseVariance(3) / noise[3], 1e-3);
        assertEquals(0.01, model.noiseAt(100) / 100, 0.003);
    }
}
