package org.sonde.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
    private static Scale scale(Chart.Spacing spacing, double... values) {
        return Scale.holding(DoubleStream.of(values), spacing, 0);
    }

    @Test
    void valuesArePlacedInProportionWithAMargin() {
        Scale scale = Scale.holding(DoubleStream.of(10, 20), Chart.Spacing.LINEAR, 0.5)
                .between(300, 100);
        assertEquals(
                List.of(250.0, 200.0, 150.0),
                DoubleStream.of(10, 15, 20).map(scale::position).boxed().toList());
    }

    @Test
    void aLogarithmicScaleGivesEachDecadeTheSameLength() {
        Scale scale = scale(Chart.Spacing.LOGARITHMIC, 1e-4, 1).between(0, 400);
        assertEquals(100, scale.position(1e-3), 1e-9);
        assertEquals(300, scale.position(0.1), 1e-9);
    }

    @Test
    void valuesThatCannotBePlacedAreIgnoredAndDrawnAtTheEdge() {
        Scale scale = scale(Chart.Spacing.LOGARITHMIC, 0, -1, Double.NaN, 1, 100, Double.POSITIVE_INFINITY);
        assertEquals(0.5, scale.position(10), 1e-12);
        assertEquals(
                List.of(0.0, 0.0, 0.0, 1.0),
                DoubleStream.of(0, -1, Double.NaN, 1e9)
                        .map(scale::position)
                        .boxed()
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -3, 1e-200, 1e200})
    void aSingleValueIsInTheMiddleOfALabelledAxis(double value) {
        Scale scale = scale(Chart.Spacing.LINEAR, value, value);
        assertEquals(0.5, scale.position(value), 1e-9);
        assertTrue(scale.ticks(5).size() >= 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINEAR      | 0     | 1    | 5 | 0 0.2 0.4 0.6 0.8 1
            LINEAR      | 0.05  | 0.35 | 3 | 0.1 0.2 0.3
            LINEAR      | -120  | 130  | 5 | -100 -50 0 50 100
            LINEAR      | 3     | 37   | 2 | 10 20 30
            COUNT       | 6     | 8    | 8 | 6 7 8
            LOGARITHMIC | 1     | 100  | 6 | 1 2 5 10 20 50 100
            LOGARITHMIC | 1e-8  | 1    | 4 | 1e-8 1e-6 1e-4 0.01 1
            LOGARITHMIC | 2.9   | 4.1  | 3 | 3 3.5 4
            """)
    void ticksAreRoundNumbers(Chart.Spacing spacing, double least, double most, int wanted, String labels) {
        assertEquals(
                labels,
                String.join(" ", scale(spacing, least, most).ticks(wanted).values()));
    }

    @Test
    void anyRangeGetsAFewDistinctTicksInsideIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 2000; trial++) {
            double least = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
            double most = least + Math.abs(least) * Math.pow(10, random.nextDouble(-10, 3));
            Map<Double, String> ticks = scale(Chart.Spacing.LINEAR, least, most).ticks(6);
            String context = least + " to " + most + ": " + ticks;
            assertTrue(ticks.size() >= 2 && ticks.size() <= 8, context);
            assertEquals(ticks.size(), Set.copyOf(ticks.values()).size(), context);
            assertTrue(ticks.keySet().stream().allMatch(tick -> least <= tick && tick <= most), context);
        }
    }
}
