package org.sonde.numerics.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;

class SamplingTest {
    private static void assertOnePointASlice(Points points) {
        for (int j = 0; j < points.dimension(); j++) {
            assertArrayEquals(
                    IntStream.range(0, points.size()).toArray(),
                    Arrays.stream(points.column(j))
                            .mapToInt(x -> (int) (x * points.size()))
                            .sorted()
                            .toArray());
        }
    }

    @Test
    void shiftedSobolPointsStayStratified() {
        Sobol sobol = new Sobol(256, 7);
        assertOnePointASlice(sobol.uniform(new Seed(1).stream()));
        assertNotEquals(
                sobol.uniform(new Seed(1).stream()).get(0, 0),
                sobol.uniform(new Seed(2).stream()).get(0, 0));
    }

    @Test
    void aMaximinHypercubeIsLatinAndNearlyAsSpreadAsTheBestKnown() {
        Points design = LatinHypercube.maximin(20, 2, new Seed(3).stream());
        assertOnePointASlice(design);
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 20; i++) {
            for (int k = 0; k < i; k++) {
                nearest = Math.min(
                        nearest, Math.hypot(design.get(i, 0) - design.get(k, 0), design.get(i, 1) - design.get(k, 1)));
            }
        }
        // A random hypercube nearly always has two points a diagonal step apart, √2 / 20.
        assertTrue(nearest > 3.0 / 20, "nearest pair " + nearest);
    }

    @Test
    void thinningKeepsTheMostImportantPointAndBiasesNoIntegral() {
        double[] values = IntStream.range(0, 200).mapToDouble(i -> i).toArray();
        double[] importance =
                Arrays.stream(values).map(i -> i == 77 ? 1e6 : 1 + i % 9).toArray();
        WeightedPoints all = WeightedPoints.normalised(
                Points.ofColumns(values), Arrays.stream(values).map(i -> 1).toArray());
        double mean = 0;
        for (int seed = 0; seed < 2000; seed++) {
            WeightedPoints kept = Resampling.thin(all, importance, 20, new Seed(seed).stream());
            assertEquals(20, kept.size());
            assertTrue(Arrays.stream(kept.points().column(0)).anyMatch(value -> value == 77));
            mean += kept.integrate(i -> kept.points().get(i, 0)) / 2000;
        }
        assertEquals(99.5, mean, 2);
    }

    @Test
    void kMeansFindsSeparateClustersAndTheirShares() {
        double[] values = new Seed(4).stream().normals(400);
        Arrays.setAll(values, i -> values[i] + (i < 100 ? 50 : 0));
        WeightedPoints centres = KMeans.centres(Points.ofColumns(values), 2, new Seed(5).stream());
        int far = centres.points().get(0, 0) > 25 ? 0 : 1;
        assertEquals(50, centres.points().get(far, 0), 0.4);
        assertEquals(0.25, centres.weight(far), 1e-12);
    }

    @Test
    void aWeightedQuantileIsTheOneThatSortingGives() {
        RandomStream random = new Seed(7).stream();
        for (int trial = 0; trial < 300; trial++) {
            double[] values = DoubleStream.generate(() -> random.below(12))
                    .limit(1 + random.below(30))
                    .toArray();
            double[] weights = DoubleStream.generate(() -> random.below(4))
                    .limit(values.length)
                    .toArray();
            int mass = random.below(50);
            double expected = Arrays.stream(values)
                    .filter(value -> IntStream.range(0, values.length)
                                    .filter(i -> values[i] > value)
                                    .mapToDouble(i -> weights[i])
                                    .sum()
                            <= mass)
                    .min()
                    .orElseThrow();
            assertEquals(expected, Ranks.upperQuantile(values, weights, mass));
        }
    }
}
