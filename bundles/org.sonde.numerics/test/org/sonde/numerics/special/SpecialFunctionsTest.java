package org.sonde.numerics.special;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.law.Student;

/** Against mpmath's values in {@code reference/special.json}. */
class SpecialFunctionsTest {
    private static JsonNode rows(String section) throws IOException {
        JsonNode rows = new ObjectMapper()
                .readTree(new File(System.getProperty("sonde.root"), "reference/special.json"))
                .get(section);
        assertTrue(rows.size() > 10);
        return rows;
    }

    private static void assertRelative(JsonNode row, String key, double actual, double tolerance) {
        if (row.has(key)) {
            double expected = row.get(key).asDouble();
            assertEquals(expected, actual, tolerance * Math.abs(expected), () -> key + " of " + row);
        }
    }

    @Test
    void theNormalCdfAndItsLogarithmKeepTheirDigitsInBothTails() throws IOException {
        for (JsonNode row : rows("normal")) {
            double x = row.get("x").asDouble();
            assertRelative(row, "cdf", Normal.cdf(x), 1.1e-13);
            assertRelative(row, "log_cdf", Normal.logCdf(x), 1.1e-13);
        }
    }

    @Test
    void theNormalQuantileKeepsItsDigits() throws IOException {
        for (JsonNode row : rows("normal_quantile")) {
            assertRelative(row, "quantile", Normal.quantile(row.get("p").asDouble()), 1e-14);
        }
    }

    @Test
    void theBivariateCdfHoldsUpToPerfectCorrelation() throws IOException {
        for (JsonNode row : rows("bivariate_normal")) {
            double cdf = BivariateNormal.cdf(
                    row.get("h").asDouble(),
                    row.get("k").asDouble(),
                    row.get("rho").asDouble());
            assertEquals(row.get("cdf").asDouble(), cdf, 1e-14, row::toString);
        }
    }

    @Test
    void theBivariateCdfIsContinuousWhereOneBoundIsZero() {
        for (double k : new double[] {-1.3, 0.7}) {
            assertEquals(BivariateNormal.cdf(1e-13, k, 0.4), BivariateNormal.cdf(0, k, 0.4), 1e-12);
            assertEquals(BivariateNormal.cdf(k, -1e-13, -0.8), BivariateNormal.cdf(k, 0, -0.8), 1e-12);
        }
    }

    @Test
    void besselKAndTheMaternFunctionHoldOverAllOrders() throws IOException {
        for (JsonNode row : rows("bessel")) {
            double nu = row.get("nu").asDouble();
            double x = row.get("x").asDouble();
            assertRelative(row, "log_k", BesselK.log(nu, x), 1e-13);
            assertRelative(row, "k", Math.exp(BesselK.log(nu, x)), 3e-13);
            assertRelative(row, "matern", BesselK.matern(nu, x), 3e-13);
        }
    }

    @Test
    void theLogOfExpectedImprovementDoesNotUnderflow() throws IOException {
        for (JsonNode row : rows("log_ei")) {
            assertEquals(
                    row.get("log_ei").asDouble(),
                    Normal.logExpectedExcess(row.get("z").asDouble()),
                    1e-12,
                    row::toString);
        }
        assertEquals(Normal.logExpectedExcess(Math.nextUp(-100.0)), Normal.logExpectedExcess(-100), 1e-10);
    }

    @Test
    void owensFunctionMeetsItsClosedForms() {
        for (double h = -6; h <= 6; h += 0.25) {
            assertEquals(0.5 * Normal.cdf(h) * Normal.cdf(-h), OwenT.value(h, 1), 1e-15);
            assertEquals(0.5 * Normal.cdf(-Math.abs(h)), OwenT.value(h, Double.POSITIVE_INFINITY), 1e-15);
            assertEquals(Math.atan(h) / (2 * Math.PI), OwenT.value(0, h), 1e-15);
        }
    }

    @Test
    void owensFunctionIsTheSameOverArrays() {
        double[] levels = {0, -0.3, 1, 2.5, -5, 7.9, 8.1, 40, 1e100};
        for (double slope : new double[] {0, 1e-9, 0.4, 1, 1.1, 30, Double.POSITIVE_INFINITY}) {
            assertArrayEquals(
                    Arrays.stream(levels)
                            .map(level -> OwenT.value(level, slope))
                            .toArray(),
                    OwenT.values(
                            levels,
                            DoubleStream.generate(() -> slope)
                                    .limit(levels.length)
                                    .toArray()),
                    1e-14);
        }
    }

    @Test
    void studentsExpectedExcessIsTheIntegralOfItsDistributionFunction() {
        for (Student law : List.of(new Student(3), new Student(200))) {
            for (double t : new double[] {-1e4, -300, -8, -0.5, 2}) {
                double step = 1e-4;
                double slope = (law.logExpectedExcess(t + step) - law.logExpectedExcess(t - step)) / (2 * step);
                assertEquals(law.logCdf(t), Math.log(slope) + law.logExpectedExcess(t), 1e-3);
            }
        }
        // E T₊ is √3 / π for three degrees of freedom.
        assertEquals(Math.log(Math.sqrt(3) / Math.PI), new Student(3).logExpectedExcess(0), 1e-14);
    }

    @Test
    void owensTableHasNineDecimals() {
        double[] h = IntStream.range(0, 400).mapToDouble(k -> k / 20 * 0.4).toArray();
        double[] a = IntStream.range(0, 400).mapToDouble(k -> k % 20 / 19.0).toArray();
        assertArrayEquals(
                OwenT.values(h, a),
                new OwenTable(h)
                        .values(Arrays.stream(a).map(each -> each * each).toArray()),
                1e-9);
    }
}
