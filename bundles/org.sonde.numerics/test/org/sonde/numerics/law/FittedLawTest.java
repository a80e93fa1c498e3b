package org.sonde.numerics.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Seed;
import org.sonde.numerics.special.Normal;

class FittedLawTest {
    private static double[] drawn(Law law, int count, Seed seed) {
        return Arrays.stream(seed.stream().normals(count))
                .map(law::fromNormalScore)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 5, 12, 60})
    void aFurtherNormalValueHasStudentsLaw(int count) {
        double[] data = drawn(Laws.normal(30, 4), count, new Seed(count));
        double mean = Arrays.stream(data).average().orElseThrow();
        double sd = Math.sqrt(Arrays.stream(data)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (count - 1));
        Law law = FittedLaw.of("normal", data).predictive();
        for (double tail : new double[] {0.3, 1e-2, 1e-4}) {
            double exact = mean
                    + sd
                            * Math.sqrt(1 + 1.0 / count)
                            * TDistribution.of(count - 1).inverseSurvivalProbability(tail);
            assertEquals(tail, Normal.cdf(-law.normalScore(exact)), 0.005 * tail);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "gumbel"})
    void theLawsThatFifteenValuesAllowHoldTheTrueProbability(String family) {
        Law truth = family.equals("normal") ? Laws.normal(30, 4) : Laws.gumbel(30, 4);
        double limit = truth.upperQuantile(1e-3);
        long held = IntStream.range(0, 200)
                .filter(set -> {
                    Seed seed = new Seed(set);
                    long above =
                            FittedLaw.of(family, drawn(truth, 15, seed))
                                    .draws(400, seed.derive("laws").stream())
                                    .stream()
                                    .filter(law -> law.upperQuantile(1e-3) > limit)
                                    .count();
                    return above >= 10 && above <= 390;
                })
                .count();
        assertTrue(held >= 180 && held < 200, held + " of 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"lognormal", "gumbel", "gumbel-min", "weibull", "gamma", "frechet", "gev", "auto"})
    void manyValuesGiveTheirOwnLawBack(String family) {
        Law truth = switch (family) {
            case "gumbel", "auto" -> Laws.gumbel(30, 9);
            case "gumbel-min" -> Laws.gumbelOfMinima(30, 4);
            case "weibull" -> Laws.weibull(3, 30);
            case "gamma" -> Laws.gamma(4, 3);
            case "frechet" -> Laws.frechet(6, 30, 0);
            case "gev" -> Laws.extremeValue(30, 4, -0.15);
            default -> Laws.lognormal(30, 9);
        };
        FittedLaw fit = FittedLaw.of(
                family,
                IntStream.range(0, 500)
                        .mapToDouble(i -> truth.quantile((i + 0.5) / 500))
                        .toArray());
        assertFalse(fit.isPoor());
        assertEquals(1, fit.predictive().upperQuantile(0.01) / truth.upperQuantile(0.01), 0.02);
        assertEquals(1, fit.likeliest().quantile(0.5) / truth.quantile(0.5), 0.01);
    }

    @Test
    void twoPopulationsFitPoorly() {
        assertTrue(FittedLaw.of(
                        "normal",
                        IntStream.range(0, 30).mapToDouble(i -> i % 2 * 100 + i).toArray())
                .isPoor());
    }

    @Test
    void correlationsMatchTheirClosedForms() {
        Dependence values = Dependence.ofValues(Laws.lognormalByLogarithm(0, 1), Laws.lognormalByLogarithm(2, 1));
        assertEquals(Math.log(1 + 0.4 * (Math.E - 1)), values.ofScores(0.4), 1e-6);
        assertEquals(-1 / Math.E, values.least(), 1e-6);
        assertEquals(
                2 * Math.sin(Math.PI * 0.6 / 6),
                Dependence.ofRanks(Laws.gumbel(3, 1), Laws.uniform(0, 1)).ofScores(0.6),
                1e-6);
    }
}
