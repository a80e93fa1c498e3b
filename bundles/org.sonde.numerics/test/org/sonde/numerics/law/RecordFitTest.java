package org.sonde.numerics.law;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;

/** The expected parameters maximise SciPy 1.17's likelihoods, by Nelder and Mead's search. */
class RecordFitTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final double[] NONE = {};
    private static final double[] VALUES = {
        41.2, 58.9, 47.3, 72.4, 52.1, 36.8, 63.5, 49.9, 88.0, 55.4, 44.6, 67.2, 50.8, 39.5, 60.1, 78.3, 46.0, 53.7,
        57.2, 42.9, 69.8, 48.5, 33.1, 61.9, 51.3, 96.5, 45.2, 56.6, 64.8, 54.0
    };

    private static DataRecord within(double[] values, double from, double to) {
        return new DataRecord(
                Arrays.stream(values).filter(x -> x >= from && x <= to).toArray(), NONE, NONE, from, to);
    }

    private static DataRecord boundedAt(double[] values, double low, double high) {
        return new DataRecord(
                within(values, low, high).exact(),
                Arrays.stream(values).filter(x -> x > high).map(x -> high).toArray(),
                Arrays.stream(values).filter(x -> x < low).map(x -> low).toArray(),
                -OPEN,
                OPEN);
    }

    /** A shape near 0 is compared as a difference, and all else as a ratio. */
    private static void assertParameters(String expected, FittedLaw fit) {
        List<String> wanted = List.of(expected.split(" "));
        List<Map.Entry<String, Double>> found = List.copyOf(fit.parameters().entrySet());
        assertEquals(wanted.size(), found.size());
        for (int k = 0; k < found.size(); k++) {
            double value = Double.parseDouble(wanted.get(k));
            double least = found.get(k).getKey().matches("shape|skew") ? 1 : 0;
            assertEquals(
                    value,
                    found.get(k).getValue(),
                    1e-4 * Math.max(least, Math.abs(value)),
                    found.get(k).getKey());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "normal, 54.96723 12.59023, 49.73664 18.56427",
        "lognormal, 3.990844 0.2321492, 3.985591 0.2558053",
        "gumbel, 49.67882 10.98997, 49.83472 11.19305",
        "gumbel-min, 60.4403 11.76876, 39.64232 32.55711",
        "weibull, 4.830176 59.68049, 2.922887 55.3821",
        "frechet, 4.676719 48.95869, 4.955073 49.55766",
        "gamma, 18.95501 2.920599, 13.2905 4.113777",
        "exponential, 0.0164938, 0.04750983",
        "gev, 50.0009 11.28569 -0.09362293, 49.79377 11.38234 -0.01849815",
        "log-pearson3, 3.991184 0.232237 0.02163729, 4.000253 0.2419157 0.2816232"
    })
    void everyFamilyTakesBoundsAndARecordedRange(String family, String withBounds, String withRange) {
        assertParameters(withBounds, FittedLaw.of(family, boundedAt(VALUES, 40, 70)));
        assertParameters(withRange, FittedLaw.of(family, within(VALUES, 36, OPEN)));
    }

    @Test
    void peaksGiveTheGreatestOfAPeriod() {
        FittedLaw fit = FittedLaw.ofPeaks(within(VALUES, -OPEN, OPEN), 45, 8);
        assertParameters("19.15302 -0.2402101 3", fit);
        double onePeak = Math.pow(1 - 0.2402101 * 55 / 19.15302, 1 / 0.2402101);
        assertEquals(onePeak, fit.single().likeliest().survival(100), 1e-3 * onePeak);
        assertEquals(-Math.expm1(-3 * onePeak), fit.likeliest().survival(100), 3e-3 * onePeak);
    }

    @Test
    void zerosGetAMassAndLeaveTheRestAlone() {
        double[] dry = Arrays.copyOf(VALUES, 40);
        FittedLaw fit = FittedLaw.of("log-pearson3", dry);
        assertParameters("3.999839 0.2424439 0.3063588", fit);
        assertEquals(0.25, fit.likeliest().cdf(0), 1e-12);
        assertEquals(0, fit.likeliest().fromNormalScore(-0.7));
        assertEquals(10.5 / 41, fit.predictive().density(0), 0.003);
        assertEquals(10, FittedLaw.of("auto", dry).zeros());
    }

    @Test
    void aZeroAmongWholeNumbersIsNoMass() {
        assertEquals(
                0,
                FittedLaw.of("auto", Rows.of(60, i -> Math.rint(5 + 2 * Normal.quantile((i + 0.5) / 60))))
                        .zeros());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bounds", "range", "cut", "greatest", "least", "peaks", "zeros"})
    void theLawOfAFurtherValueIsTheAverageOfThoseDrawn(String kind) {
        FittedLaw fit = switch (kind) {
            case "bounds" -> FittedLaw.of("auto", boundedAt(VALUES, 40, 70));
            case "range" -> FittedLaw.of("normal", within(VALUES, 36, OPEN));
            case "cut" -> FittedLaw.of("gumbel", within(VALUES, 30, 99)).truncated(30, 99);
            case "greatest" -> FittedLaw.of("gev", VALUES).greatestOf(50);
            case "least" -> FittedLaw.of("weibull", VALUES).leastOf(20);
            case "peaks" -> FittedLaw.ofPeaks(within(VALUES, -OPEN, OPEN), 45, 8);
            default -> FittedLaw.of("lognormal", Arrays.copyOf(VALUES, 40)).greatestOf(2);
        };
        List<Law> laws = fit.draws(20_000, new Seed(1).stream());
        for (double level : new double[] {0.1, 0.5, 0.99}) {
            double x = fit.predictive().quantile(level);
            assertEquals(
                    level, Rows.sum(Rows.of(laws, law -> law.cdf(x))) / laws.size(), 0.02 * Math.min(level, 1 - level));
            double density = Rows.sum(Rows.of(laws, law -> law.density(x))) / laws.size();
            assertEquals(density, fit.predictive().density(x), 0.05 * density);
        }
        assertFalse(fit.isPoor());
    }

    @Test
    void theExtremesOfALawHaveTheirClosedForms() {
        Law gumbel = Laws.extremeValue(10 + 2 * Math.log(50), 2, 0);
        Law weibull = Laws.weibull(2, 3.0 / 4);
        for (double score : new double[] {-6, 0, 6}) {
            assertEquals(
                    gumbel.fromNormalScore(score),
                    Laws.extremeValue(10, 2, 0).greatestOf(50).fromNormalScore(score),
                    1e-9);
            assertEquals(score, Laws.weibull(2, 3).leastOf(16).normalScore(weibull.fromNormalScore(score)), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, -0.01})
    void aSmallSkewJoinsTheGammaLaw(double skew) {
        Law exact = Laws.logPearson(1, 0.5, skew);
        Law near = Laws.logPearson(1, 0.5, skew * (1 - 1e-9));
        for (double score : new double[] {-4, 0.5, 4}) {
            double x = near.fromNormalScore(score);
            assertEquals(score, exact.normalScore(x), 2e-5);
            assertEquals(score, near.normalScore(x), 1e-7);
            assertEquals(exact.density(x), near.density(x), 1e-4 * exact.density(x));
        }
    }

    @Test
    void groupingALongRecordKeepsItsMaximum() {
        double[] values = Rows.map(new Seed(1).stream().normals(100_000), Laws.weibull(2, 3)::fromNormalScore);
        Map<String, Double> fit =
                FittedLaw.of("weibull", boundedAt(values, 0, 4)).parameters();
        double shape = fit.get("shape");
        // The two equations of the likelihood (Cohen, 1965), on every value.
        double[] powers = Rows.map(values, x -> Math.pow(Math.min(x, 4), shape));
        double[] failed =
                DoubleStream.of(values).filter(x -> x <= 4).map(Math::log).toArray();
        assertEquals(
                1 / shape,
                Rows.dot(powers, Rows.map(values, x -> Math.log(Math.min(x, 4)))) / Rows.sum(powers)
                        - Moments.mean(failed),
                2e-5);
        assertEquals(Math.pow(Rows.sum(powers) / failed.length, 1 / shape), fit.get("scale"), 1e-4);
    }

    @Test
    void aConditionalLawFollowsItsParent() {
        ConditionalLaw given = new ConditionalLaw(List.of("a"), parents -> Laws.normal(2 * parents[0], 1));
        Law marginal = given.marginal(WeightedPoints.equal(
                Points.ofColumns(Rows.of(500, i -> Normal.quantile((i + 0.5) / 500)))));
        assertEquals(Math.sqrt(5), marginal.fromNormalScore(1), 0.01);
        JointLaw joint =
                JointLaw.independent(List.of(Laws.normal(0, 1), marginal)).conditional(1, new int[] {0}, given);
        Points point = joint.fromStandardNormal(Points.of(new double[] {3, -1}));
        assertTrue(Arrays.equals(new double[] {3, 5}, point.row(0)));
        assertEquals(-1, joint.toStandardNormal(point).get(0, 1), 1e-9);
    }
}
