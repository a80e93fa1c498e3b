package org.sonde.numerics.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;

/** One contract, run over every law, and the tails against closed forms. */
class LawTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    record Case(String name, Law law, double mean, double sd) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Case> laws() {
        return Stream.of(
                new Case("normal", Laws.normal(3, 2), 3, 2),
                new Case("lognormal", Laws.lognormal(210000, 40000), 210000, 40000),
                new Case("gumbel", Laws.gumbel(1335, 715.7), 1335, 715.7),
                new Case("uniform", Laws.uniform(49, 51), 50, 1 / Math.sqrt(3)),
                new Case("exponential", Laws.exponential(4), 0.25, 0.25),
                new Case("weibull", Laws.weibull(2, 3), 1.5 * Math.sqrt(Math.PI), 3 * Math.sqrt(1 - Math.PI / 4)),
                new Case("weibull by moments", Laws.weibullByMoments(10, 3), 10, 3),
                new Case("triangular", Laws.triangular(0, 1, 4), 5.0 / 3, Math.sqrt(13.0 / 18)),
                new Case("beta", Laws.beta(2, 3, 10, 20), 14, 2),
                new Case("beta by moments", Laws.betaByMoments(0.2, 0.1, -1, 1), 0.2, 0.1),
                new Case("gamma", Laws.gamma(0.5, 4), 2, Math.sqrt(8)),
                new Case("gamma by moments", Laws.gammaByMoments(7, 2), 7, 2),
                new Case(
                        "half normal",
                        Laws.normal(0, 1).truncated(0, INFINITY),
                        Math.sqrt(2 / Math.PI),
                        Math.sqrt(1 - 2 / Math.PI)),
                new Case("exponential, cut far out", Laws.exponential(1).truncated(50, INFINITY), 51, 1),
                new Case("gamma, cut", Laws.gamma(1, 2).truncated(3, INFINITY), 5, 2));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void normalScoresGiveTheStatedMeanAndDeviation(Case each) {
        double mean = 0;
        double variance = 0;
        for (double score = -8; score <= 8; score += 1.0 / 256) {
            double x = each.law().fromNormalScore(score);
            mean += x * Normal.density(score) / 256;
            variance += Math.pow(x - each.mean(), 2) * Normal.density(score) / 256;
        }
        assertEquals(each.mean(), mean, 1e-6 * each.sd());
        assertEquals(each.sd(), Math.sqrt(variance), 1e-6 * each.sd());
    }

    @ParameterizedTest
    @MethodSource("laws")
    void quantilesCdfScoresAndDensityAgree(Case each) {
        Law law = each.law();
        for (double p : new double[] {1e-4, 0.05, 0.5, 0.9, 0.9999}) {
            double x = law.quantile(p);
            assertEquals(p, law.cdf(x), 1e-11);
            assertEquals(1 - p, law.survival(x), 1e-11);
            assertEquals(x, law.fromNormalScore(Normal.quantile(p)), 1e-10 * each.sd());
            assertEquals(Normal.quantile(p), law.normalScore(x), 1e-8);
        }
        double median = law.quantile(0.5);
        double step = 1e-5 * each.sd();
        assertEquals(
                (law.cdf(median + step) - law.cdf(median - step)) / (2 * step), law.density(median), 1e-7 / each.sd());
    }

    @ParameterizedTest
    @MethodSource("laws")
    void anUnboundedUpperTailKeepsItsDigits(Case each) {
        Law law = each.law();
        if (Double.isFinite(law.upper())) {
            assertEquals(0, law.survival(law.upper()));
        } else {
            assertEquals(1, law.survival(law.upperQuantile(1e-30)) / 1e-30, 1e-10);
            assertEquals(1, law.survival(law.fromNormalScore(8)) / Normal.cdf(-8), 1e-9);
        }
    }

    @Test
    void farTailsMatchClosedForms() {
        assertEquals(1, Laws.exponential(2).survival(100) / Math.exp(-200), 1e-13);
        double scale = Math.sqrt(6) / Math.PI;
        assertEquals(1, Laws.gumbel(0, 1).survival(50) / Math.exp(-50 / scale - 0.5772156649015329), 1e-12);
        assertEquals(
                1,
                Laws.normal(0, 1).truncated(10, INFINITY).survival(20)
                        / (2.7536241186062337e-89 / 7.619853024160525e-24),
                1e-12);
    }

    @Test
    void impossibleLawsAreRefused() {
        List<Runnable> impossible = List.of(
                () -> Laws.normal(0, 0),
                () -> Laws.lognormal(-1, 1),
                () -> Laws.uniform(2, 1),
                () -> Laws.triangular(0, 5, 4),
                () -> Laws.betaByMoments(0.5, 0.6, 0, 1),
                () -> Laws.uniform(0, 1).truncated(2, 3));
        impossible.forEach(law -> assertThrows(IllegalArgumentException.class, law::run));
    }

    @Test
    void theCopulaGivesTheCorrelationOfTheNormalScores() {
        Law first = Laws.gumbel(10, 2);
        Law second = Laws.uniform(0, 1);
        JointLaw joint = JointLaw.of(List.of(first, second), new double[][] {{1, -0.6}, {-0.6, 1}});
        Points points = joint.fromStandardNormal(new Sobol(1 << 14, 2).normal(new Seed(1).stream()));
        assertEquals(
                -0.6,
                IntStream.range(0, points.size())
                        .mapToDouble(i -> first.normalScore(points.get(i, 0)) * second.normalScore(points.get(i, 1)))
                        .average()
                        .orElseThrow(),
                3e-3);
        assertEquals(0.5, Arrays.stream(points.column(1)).average().orElseThrow(), 1e-3);
    }
}
