package org.sonde.design.event;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.special.Normal;

class LimitProbabilityTest {
    /** The mean is 0 and the deviation 1, so the z-scores are −high and low. */
    @ParameterizedTest
    @CsvSource({"-0.117, 0.117", "-1, 3", "2, 2.5", "-9, -8", "30, 30.01"})
    void theProbabilityInsideABandIsTheIntegralOfTheDensity(double low, double high) {
        int cells = 20_000;
        double width = (high - low) / cells;
        double integral = IntStream.range(0, cells)
                .mapToDouble(k -> width * Normal.density(low + (k + 0.5) * width))
                .sum();
        assertEquals(Math.log(integral), LimitProbability.logInside(Student.NORMAL, -high, low), 1e-6);
        Event band = new Event(
                List.of(new Threshold(0, new Limit(low, true)), new Threshold(0, new Limit(high, false))), true);
        double[] inside = new SystemProbability(
                        band, 1, each -> new double[] {each.limit().zScore(0, 1)})
                .zScores();
        assertEquals(Math.log(integral), Normal.logCdf(inside[0]), 1e-6);
    }

    /** With one degree of freedom the law is Cauchy's, which has half its mass between −1 and 1. */
    @Test
    void studentsLawAndASingleLimitAreServed() {
        assertEquals(Math.log(0.5), LimitProbability.logInside(new Student(1), -1, -1), 1e-12);
        assertEquals(Math.log(0.75), LimitProbability.logInside(new Student(1), -1, Double.NEGATIVE_INFINITY), 1e-12);
    }

    @Test
    void farOutsideTheLogarithmStillFalls() {
        assertEquals(Normal.logCdf(-1000), LimitProbability.logInside(Student.NORMAL, 1000, -1001), 1e-6);
        assertEquals(1e100, LimitProbability.zScoreOfEither(1e100, -1e100));
    }

    @Test
    void independentEventsCombineInBothTails() {
        assertEquals(Normal.quantile(0.75), LimitProbability.zScoreOfEither(0, 0), 1e-12);
        assertEquals(1, Normal.cdf(LimitProbability.zScoreOfEither(-9, -9)) / (2 * Normal.cdf(-9)), 1e-9);
        assertEquals(1, Normal.cdf(-LimitProbability.zScoreOfEither(6, 7)) / (Normal.cdf(-6) * Normal.cdf(-7)), 1e-9);
    }
}
