package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;

/** Warps, other kernels and jumps are taken when the output calls for them, and only then. */
class TuningTest {
    private static final Model MODEL = Model.of(Kernels.matern(2.5)).with(Tuning.FULL);

    private static Warped tuned(int runs, ToDoubleFunction<double[]> function, double level) {
        return MODEL.tune(MODEL.fit(Samples.of(Samples.square(runs, 1), function), Optional.empty()), level, level);
    }

    private static double stepped(double[] x) {
        return x[1] > 0.6 ? 2 + x[0] : Math.sin(2 * x[0]) - x[1];
    }

    @Test
    void aSmoothOutputGetsTheSmootherKernelAndNothingElse() {
        Warped model = tuned(32, Samples::wave, 0.5);
        assertEquals("Matérn 9/2", model.posterior().prior().kernel().toString());
        assertEquals(Warp.NONE, model.warp());
        assertEquals(Optional.empty(), model.posterior().prior().jump());
    }

    @ParameterizedTest
    @CsvSource({"24, 1, 0", "24, -1e-6, 0", "24, 1, 1e7", "300, 1, 0"})
    void anOutputOfManyDecadesIsWarpedWhateverItsUnitAndZero(int runs, double unit, double zero) {
        ToDoubleFunction<double[]> function = x -> zero + unit * Math.exp(8 * x[0] + 4 * x[1]);
        Warped model = tuned(runs, function, zero + unit * 100);
        assertFalse(model.warp().isNone());
        Points points = Samples.square(64, 2);
        Prediction prediction = model.posterior().predict(points);
        for (int i = 0; i < points.size(); i++) {
            double truth = (function.applyAsDouble(points.row(i)) - zero) / unit;
            assertEquals(truth, (model.output(prediction, i, 0) - zero) / unit, 0.05 * Math.max(100, truth));
        }
    }

    @Test
    void aWarpRisesInvertsAndHasASlopeOfOneAtItsLevel() {
        Warp warp = Warp.of(-3, 0.5, 10);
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
        Posterior posterior = tuned(32, TuningTest::stepped, 0).posterior();
        Jump jump = posterior.prior().jump().orElseThrow();
        assertTrue(jump.input() == 1 && jump.from() <= 0.6 && 0.6 < jump.to(), jump::toString);
        Points sides = Points.of(new double[] {0.3, jump.from()}, new double[] {0.3, jump.to()});
        Prediction prediction = posterior.predict(sides);
        assertEquals(stepped(sides.row(0)), prediction.mean(0), 0.01);
        assertEquals(stepped(sides.row(1)), prediction.mean(1), 0.01);
    }

    @Test
    void withinAJumpsBoundsTheMomentsAreThoseOfTheMixtureOfItsSides() {
        Posterior posterior = tuned(32, TuningTest::stepped, 0).posterior();
        Jump jump = posterior.prior().jump().orElseThrow();
        double width = jump.to() - jump.from();
        double[] first = {0.3, jump.from() + 0.25 * width};
        double[] second = {0.8, jump.from() + 0.5 * width};
        double[] heights = Stream.of(first, second)
                .mapToDouble(x -> 2 + x[0] - Math.sin(2 * x[0]) + x[1])
                .toArray();
        JointPrediction prediction = posterior.predictJointly(Points.of(first, second));
        assertEquals(2.3 - 0.75 * heights[0], prediction.mean(0), 0.01);
        assertEquals(0.25 * 0.75 * heights[0] * heights[0], prediction.variance(0), 0.01);
        assertEquals(0.25 * 0.5 * heights[0] * heights[1], prediction.covarianceWith(prediction, 1)[0], 0.01);
        assertEquals(
                0, posterior.believing(List.of(first)).predict(Points.of(first)).sd(0), 1e-3);
    }

    @Test
    void theLikelihoodsGradientHoldsAcrossAJump() {
        DoubleFunction<Likelihood> at = range -> new Prior(
                        Kernels.matern(2.5),
                        Trend.CONSTANT,
                        new Parameters(1, List.of(range, 0.7), 0),
                        Optional.of(new Jump(1, 0.6, 0.6 + 1e-9)))
                .given(Samples.of(Samples.square(16, 1), TuningTest::stepped))
                .likelihood(Estimation.REML);
        assertEquals(
                (at.apply(Math.exp(1e-5)).value() - at.apply(Math.exp(-1e-5)).value()) / 2e-5,
                at.apply(1).gradient()[1],
                1e-5);
    }

    @Test
    void anInputThatActsAloneGetsATermOfItsOwnAndOthersDoNot() {
        Points points = new Sobol(64, 3).uniform(new Seed(1).stream());
        Model model = Model.of(Kernels.matern(2.5)).with(Tuning.FULL);
        Function<ToDoubleFunction<double[]>, Kernel> tuned = solver -> model.tune(
                        model.fit(
                                new Observations(
                                        points,
                                        points.rows().stream()
                                                .mapToDouble(solver)
                                                .toArray()),
                                Optional.empty()),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY)
                .posterior()
                .prior()
                .kernel();
        assertEquals(
                List.of(1),
                ((AdditiveKernel) tuned.apply(x -> Math.sin(9 * x[1]) + Math.sin(4 * x[0] * x[2]))).apart());
        assertFalse(tuned.apply(x -> Math.sin(4 * x[0] * x[2] + 2 * x[1])) instanceof AdditiveKernel);
    }
}
