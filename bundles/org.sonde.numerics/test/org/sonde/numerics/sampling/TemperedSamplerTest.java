package org.sonde.numerics.sampling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

class TemperedSamplerTest {
    private static Points settled(ToDoubleFunction<double[]> logLikelihood) {
        RandomStream random = new Seed(3).stream();
        TemperedSampler sampler = new TemperedSampler(
                points -> temperature -> Rows.of(
                        points.rows(), x -> temperature * logLikelihood.applyAsDouble(x) - 0.5 * Rows.dot(x, x)),
                List.of(Move.INDEPENDENT, Move.DIFFERENTIAL, Move.INDEPENDENT),
                random);
        return sampler.moved(sampler.moved(sampler.settle(new Sobol(4000, 2).normal(random), 2000)));
    }

    /** Two narrow modes at −1 and 2 have the weights of the prior's density there. */
    @Test
    void separateModesKeepTheirWeights() {
        Points points = settled(x ->
                -0.5 * (Math.pow(Math.min(Math.abs(x[0] + 1), Math.abs(x[0] - 2)), 2) + x[1] * x[1]) / 1e-6);
        assertEquals(
                1 / (1 + Math.exp(1.5)),
                Arrays.stream(points.column(0)).filter(x -> x > 0).count() / 2000.0,
                0.04);
        assertEquals(1e-3, Moments.deviation(points.column(1)), 1e-4);
    }

    /** On the ridge y = x², the density of x is in proportion to exp(−(x² + x⁴) / 2). */
    @Test
    void aThinCurvedRidgeIsCoveredWhole() {
        double[] x = IntStream.range(-300, 300).mapToDouble(i -> i / 100.0).toArray();
        DoubleUnaryOperator density = at -> Math.exp(-(at * at + Math.pow(at, 4)) / 2);
        double variance =
                Arrays.stream(x).map(at -> at * at * density.applyAsDouble(at)).sum()
                        / Arrays.stream(x).map(density).sum();
        double[] found = settled(point -> -0.5 * Math.pow((point[1] - point[0] * point[0]) / 0.003, 2))
                .column(0);
        assertEquals(0, Moments.mean(found), 0.1);
        assertEquals(Math.sqrt(variance), Moments.deviation(found), 0.05);
    }
}
