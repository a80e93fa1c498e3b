package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Differences;
import org.sonde.numerics.search.Slope;

/** Derivatives as observations, against finite differences and brute force. */
class DerivativesTest {
    private static final Points PLACES = Samples.square(16, 9);

    private static Observations wave(Points points, double firstFactor) {
        return Samples.of(points, Samples::wave)
                .withDerivatives(Map.of(
                        0,
                        Rows.map(points.column(0), x -> firstFactor * 6 * Math.cos(6 * x)),
                        1,
                        Rows.map(points.column(1), y -> 2 * y)));
    }

    private static OutputModel select(Observations runs) {
        return new ModelSelector(Model.of(Kernels.matern(2.5)).with(Tuning.FULL))
                .select(runs, first -> ValueRange.at(0.5), Optional.empty(), new Seed(1));
    }

    private static double error(OutputModel model) {
        double[] medians = model.medians(PLACES);
        return Math.sqrt(Rows.squaredDistance(medians, Rows.of(PLACES.rows(), Samples::wave)) / medians.length);
    }

    static Stream<Prior> priors() {
        Parameters parameters = new Parameters(2, List.of(0.5, 0.9), 1e-3);
        return Stream.of(
                new Prior(Kernels.matern(1.5), Trend.CONSTANT, parameters),
                new Prior(Kernels.matern(2.5), Trend.QUADRATIC, parameters),
                new Prior(Kernels.matern(4.5), Trend.LINEAR, parameters),
                new Prior(Kernels.gaussian(), Trend.ZERO, parameters));
    }

    @ParameterizedTest
    @MethodSource("priors")
    void aDerivativeTellsWhatTwoNearRunsDo(Prior noisy) {
        Prior prior = new Prior(noisy.kernel(), noisy.trend(), new Parameters(2, List.of(0.5, 0.9), 0));
        Points runs = Samples.square(4, 1);
        Points near = Points.of(
                2,
                runs.rows().stream()
                        .flatMap(x -> Stream.of(x, Rows.with(x, 0, x[0] + 1e-4), Rows.with(x, 1, x[1] + 1e-4)))
                        .toList());
        Prediction expected = prior.given(Samples.of(near, Samples::wave)).predict(PLACES);
        Posterior posterior = prior.given(wave(runs, 1));
        assertArrayEquals(expected.means(), posterior.predict(PLACES).means(), 5e-3);
        assertArrayEquals(expected.variances(), posterior.predict(PLACES).variances(), 2e-3);
        assertArrayEquals(posterior.predict(PLACES).means(), posterior.means(PLACES), 1e-9);
    }

    @ParameterizedTest
    @MethodSource("priors")
    void theLikelihoodAndTheTangentHaveTheirOwnDerivatives(Prior prior) {
        Observations runs = wave(Samples.square(8, 1), 1);
        double[] logs = {Math.log(2), Math.log(0.5), Math.log(0.9), Math.log(1e-3)};
        Slope ofLikelihood = Differences.at(
                logs,
                1e-5,
                some -> Rows.of(
                        some.rows(),
                        v -> Samples.objective(
                                        Estimation.REML,
                                        new Prior(
                                                prior.kernel(),
                                                prior.trend(),
                                                new Parameters(
                                                        Math.exp(v[0]),
                                                        List.of(Math.exp(v[1]), Math.exp(v[2])),
                                                        Math.exp(v[3]))),
                                        runs)
                                .value()));
        assertArrayEquals(
                ofLikelihood.gradient(),
                Samples.objective(Estimation.REML, prior, runs).gradient(),
                1e-4 * Rows.length(ofLikelihood.gradient()));
        Posterior posterior = prior.given(runs);
        Tangent tangent = posterior.tangent(PLACES.row(0));
        assertArrayEquals(
                Differences.at(PLACES.row(0), 1e-5, posterior::means).gradient(), tangent.meanGradient(), 1e-5);
        assertArrayEquals(
                Differences.at(
                                PLACES.row(0),
                                1e-5,
                                some -> posterior.predict(some).variances())
                        .gradient(),
                tangent.varianceGradient(),
                1e-5);
    }

    @Test
    void aRunIsLeftOutWithItsDerivatives() {
        Points runs = Samples.square(6, 1);
        Prior prior = Samples.prior(Trend.CONSTANT, 0);
        Prediction without = prior.given(wave(runs.slice(0, 5), 1)).predict(runs);
        Prediction leftOut = prior.given(wave(runs, 1)).leaveOneOut();
        assertEquals(without.mean(5), leftOut.mean(5), 1e-8);
        assertEquals(without.variance(5), leftOut.variance(5), 1e-8);
    }

    @Test
    void lookingAheadRemovesTheVarianceThatTheRunWill() {
        Posterior posterior = Samples.prior(Trend.CONSTANT, 0).given(wave(Samples.square(4, 1), 1));
        JointPrediction now = posterior.predictJointly(PLACES);
        double[] left = now.variances();
        Stream.concat(Stream.of(now.updatesFrom(now, 3)), Stream.of(now.updatesFromDerivatives(now, 3)))
                .forEach(row -> Rows.addSquares(left, -1, row));
        double after = Rows.sum(
                posterior.believing(List.of(PLACES.row(3))).predict(PLACES).variances());
        assertEquals(after, Rows.sum(left), 0.05 * (Rows.sum(now.variances()) - after));
    }

    @Test
    void rightDerivativesAreKeptAndHelp() {
        Points runs = Samples.square(8, 2);
        OutputModel model = select(wave(runs, 1));
        assertEquals(List.of(0, 1), model.knowledge().derivatives());
        assertTrue(5 * error(model) < error(select(Samples.of(runs, Samples::wave))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 1000})
    void aWrongOneIsDroppedAndNamed(double factor) {
        Observations runs = wave(Samples.square(14, 2), factor);
        OutputModel model = select(runs);
        assertEquals(List.of(1), model.knowledge().derivatives());
        assertTrue(model.warnings("y", List.of("a", "b")).toString().contains("of 'y' by a do not agree"));
        assertTrue(error(model) < 0.02);
        OutputModel restored = new ModelSelector(Model.of(Kernels.matern(2.5)).with(Tuning.FULL))
                .restore(runs, model.fit())
                .orElseThrow();
        assertArrayEquals(model.medians(PLACES), restored.medians(PLACES), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0.8, 1.1})
    void aFactorThatAllShareIsFoundAndNamed(double factor) {
        Points points = Samples.square(14, 2);
        OutputModel model = select(Samples.of(points, Samples::wave)
                .withDerivatives(Map.of(
                        0,
                        Rows.map(points.column(0), x -> factor * 6 * Math.cos(6 * x)),
                        1,
                        Rows.map(points.column(1), y -> factor * 2 * y))));
        assertEquals(List.of(0, 1), model.knowledge().derivatives());
        assertEquals(Math.abs(factor - 1), model.knowledge().error(), 0.01 * Math.abs(factor));
        assertTrue(model.warnings("y", List.of("a", "b")).toString().contains("of 'y' by a, b do not agree"));
        assertTrue(error(model) < 0.02);
    }
}
