package org.sonde.criteria.optimization.internal.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.dense.Rows;

class StatisticTest {
    /** Their mean is 5, and their standard deviation 2. */
    private static final double[] VALUES = {4, 9, 2, 5, 4, 7, 4, 5};

    @ParameterizedTest
    @CsvSource({
        "MEAN, 1, 5",
        "DEVIATION, 1, 2",
        "DEVIATION, -1, 2",
        "MEAN_PLUS_DEVIATION, 1, 7",
        "MEAN_PLUS_DEVIATION, -1, 3"
    })
    void aMomentHasItsValueAndItsWeightsAreItsDerivatives(Statistic statistic, double adverse, double value) {
        Statistic.Linearised linearised = statistic.of(VALUES, 0.5, adverse);
        assertEquals(value, linearised.value(), 1e-12);
        for (int k = 0; k < VALUES.length; k++) {
            double[] moved = VALUES.clone();
            moved[k] += 1e-6;
            assertEquals(
                    (statistic.of(moved, 0.5, adverse).value() - value) / 1e-6,
                    linearised.weights()[k],
                    1e-6);
        }
    }

    /** The values are the middles of 200 equal slices of [0, 1], out of order. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.5, 0.9})
    void theWeightsOfAQuantileAreCentredOnIt(double level) {
        double[] values = IntStream.range(0, 200)
                .mapToDouble(k -> (k * 77 % 200 + 0.5) / 200)
                .toArray();
        Statistic.Linearised quantile = Statistic.QUANTILE.of(values, level, 1);
        assertEquals(level, quantile.value(), 1e-12);
        assertEquals(1, Arrays.stream(quantile.weights()).sum(), 1e-12);
        assertEquals(level, Rows.dot(quantile.weights(), values), 1e-12);
    }
}
