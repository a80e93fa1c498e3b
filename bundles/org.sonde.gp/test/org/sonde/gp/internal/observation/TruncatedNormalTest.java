package org.sonde.gp.internal.observation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TruncatedNormalTest {
    /** The cases reach each branch: wide and narrow intervals, open ends, and far tails. */
    @ParameterizedTest
    @CsvSource({
        "-1, 2",
        "0.5, Infinity",
        "-Infinity, -6",
        "3, 3.001",
        "-9, -8",
        "45, Infinity",
        "-50.05, -50",
        "-Infinity, 5"
    })
    void momentsAgreeWithQuadrature(double from, double to) {
        double nearest = Math.max(from, Math.min(to, 0));
        double reach = 30 / Math.max(3, Math.abs(nearest));
        double start = Math.max(from, nearest - reach);
        int cells = 100_000;
        double width = (Math.min(to, nearest + reach) - start) / cells;
        double[] sums = new double[3];
        for (int i = 0; i < cells; i++) {
            double x = start + (i + 0.5) * width;
            for (int power = 0; power < sums.length; power++) {
                sums[power] += width * Math.exp(0.5 * (nearest * nearest - x * x)) * Math.pow(x - nearest, power);
            }
        }
        double variance = sums[2] / sums[0] - Math.pow(sums[1] / sums[0], 2);
        TruncatedNormal found = TruncatedNormal.between(from, to);
        assertEquals(Math.log(sums[0] / Math.sqrt(2 * Math.PI)) - 0.5 * nearest * nearest, found.logMass(), 1e-4);
        assertEquals(nearest + sums[1] / sums[0], found.mean(), 0.01 * Math.sqrt(variance));
        assertEquals(1, found.variance() / variance, 0.01);
    }
}
