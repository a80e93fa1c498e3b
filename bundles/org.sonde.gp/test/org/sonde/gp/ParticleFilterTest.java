package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.gp.internal.estimation.HyperparameterSearch;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;

class ParticleFilterTest {
    private static final Model MODEL = new Model(
            List.of(Kernels.matern(2.5)),
            Trend.CONSTANT,
            Estimation.BAYES,
            Optional.empty(),
            Optional.empty(),
            Optional.of(0.0));

    private static Posterior fit(int runs) {
        double[] x = IntStream.range(0, runs).mapToDouble(k -> k * 0.618 % 1).toArray();
        return MODEL.fit(
                new Observations(
                        Points.ofColumns(x),
                        Arrays.stream(x).map(at -> Math.sin(9 * at)).toArray()),
                Optional.empty());
    }

    @Test
    void particlesThatFollowTheRunsHaveTheMomentsOfTheQuadrature() {
        HyperparameterSearch space = MODEL.search(MODEL.kernels().get(0), fit(9).observations().runs);
        double[] moments = new double[3];
        for (double step = -6.9; step < 6.9; step += 0.02) {
            double[] vector = {0, step, 0};
            double logRange = Math.log(space.parameters(vector).lengthScales().get(0));
            double density = Math.exp(-space.objective(vector).value());
            Arrays.setAll(moments, power -> moments[power] + density * Math.pow(logRange, power));
        }
        double mean = moments[1] / moments[0];
        double sd = Math.sqrt(moments[2] / moments[0] - mean * mean);

        double[] drawn = IntStream.range(0, 12)
                .mapToObj(seed -> {
                    List<Particle> particles = List.of();
                    for (int runs = 5; runs <= 9; runs++) {
                        particles = new ParticleFilter(MODEL, fit(runs), particles, new Seed(seed).derive(runs))
                                .particles();
                    }
                    return particles;
                })
                .flatMap(List::stream)
                .mapToDouble(particle -> Math.log(particle.parameters().ranges().get(0)))
                .toArray();
        assertEquals(mean, Arrays.stream(drawn).average().orElseThrow(), 0.15 * sd);
        assertEquals(
                sd,
                Math.sqrt(Arrays.stream(drawn)
                        .map(value -> Math.pow(value - mean, 2))
                        .average()
                        .orElseThrow()),
                0.15 * sd);
    }
}
