package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Moments;

class ExpectationPropagationTest {
    private static final Prior PRIOR = Samples.prior(Trend.CONSTANT, 0);
    private static final int EXACT = 4;
    private static final int INTERVALS = 4;

    /** Brute force draws paths given the exact runs, and keeps those that pass through all the intervals. */
    @ParameterizedTest
    @CsvSource({"Infinity, 0", "0.2, Infinity", "0.5, 0.3"})
    void thePosteriorAgreesWithRejectionSampling(double below, double above) {
        Points points = Samples.square(EXACT + INTERVALS + 4, 3);
        Dataset runs = Samples.of(points, Samples::wave)
                .runs
                .select(IntStream.range(0, EXACT + INTERVALS).toArray());
        Dataset bounded = runs.within(
                run -> runs.value(run) - (run < EXACT ? 0 : below), run -> runs.value(run) + (run < EXACT ? 0 : above));
        double[][] paths = PRIOR.given(
                        new Observations(runs.select(IntStream.range(0, EXACT).toArray())))
                .predictJointly(points)
                .samplePaths(400_000, new Seed(1).stream());
        List<double[]> kept = Stream.of(paths)
                .filter(path -> IntStream.range(EXACT, runs.size())
                        .allMatch(run -> bounded.lower(run) < path[run] && path[run] < bounded.upper(run)))
                .toList();
        assertTrue(kept.size() > 1000, () -> kept.size() + " paths");

        Prediction found = PRIOR.given(new Observations(bounded)).predict(points);
        for (int i = EXACT; i < points.size(); i++) {
            double[] values = Points.of(points.size(), kept).column(i);
            double sd = Math.sqrt(Moments.squares(values) / values.length);
            assertEquals(Arrays.stream(values).average().orElseThrow(), found.mean(i), 0.1 * sd);
            assertEquals(sd, found.sd(i), 0.1 * sd);
        }
    }
}
