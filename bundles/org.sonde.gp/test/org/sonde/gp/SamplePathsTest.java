package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.gp.uncertainty.SamplePaths;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;

class SamplePathsTest {
    @ParameterizedTest
    @CsvSource({"0", "0.1"})
    void conditionedPathsHaveTheVarianceOfAModelThatHasTheRuns(double noise) {
        Posterior posterior =
                Samples.prior(Trend.CONSTANT, noise).given(Samples.of(Samples.square(4, 1), Samples::wave));
        Points points = Samples.square(8, 2);
        double[][] paths = new SamplePaths(posterior, points, 20_000, new Seed(3))
                .after(2, 5, 2)
                .paths();
        Prediction after = posterior
                .believing(List.of(points.row(2), points.row(5), points.row(2)))
                .predict(points);
        for (int i = 0; i < points.size(); i++) {
            double mean = after.mean(i);
            double squares = Arrays.stream(Rows.column(paths, i, 1))
                    .map(value -> (value - mean) * (value - mean))
                    .average()
                    .orElseThrow();
            assertEquals(after.variance(i), squares, 1e-9 + 0.04 * after.variance(i));
        }
    }
}
