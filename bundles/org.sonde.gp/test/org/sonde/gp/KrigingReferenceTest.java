package org.sonde.gp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;

/** Against STK's values in {@code reference/kriging.json}, at the tolerance that it suggests. */
class KrigingReferenceTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TestFactory
    Stream<DynamicTest> everyCaseMatches() throws IOException {
        JsonNode reference = JSON.readTree(new File(System.getProperty("sonde.root"), "reference/kriging.json"));
        JsonNode cases = reference.get("cases");
        assertEquals(20, cases.size());
        return cases.valueStream()
                .map(each -> DynamicTest.dynamicTest(each.get("name").asText(), () -> check(reference, each)));
    }

    private static void check(JsonNode reference, JsonNode each) {
        Posterior posterior = posterior(reference, each);
        JsonNode expected = each.get("expected");
        Points points = points(reference.get("prediction_points"));

        Prediction prediction = posterior.predict(points);
        assertClose(expected.get("mean"), prediction::mean);
        assertClose(expected.get("variance"), prediction::variance);
        double[][] covariance = posterior.predictJointly(points.slice(0, 4)).covariance();
        IntStream.range(0, 4)
                .forEach(i -> assertClose(expected.get("covariance").get(i), k -> covariance[i][k]));

        Prediction leftOut = posterior.leaveOneOut();
        assertClose(expected.get("loo_mean"), leftOut::mean);
        assertClose(expected.get("loo_variance"), leftOut::variance);

        double[] trend = posterior.trendAt(Points.of(new double[] {0, 0}, new double[] {1, 0}, new double[] {0, 1}));
        assertClose(expected.get("beta"), k -> k == 0 ? trend[0] : trend[k] - trend[0]);

        assertClose(
                expected.get("ml_loglik").asDouble(),
                Samples.likelihood(posterior, Estimation.ML).value());
        assertClose(
                expected.get("reml_loglik").asDouble(),
                Samples.likelihood(posterior, Estimation.REML).value());
        double[] gradient = Samples.likelihood(posterior, Estimation.REML).gradient((weights, run) -> {});
        assertClose(expected.get("reml_gradient"), k -> gradient[k]);
    }

    private static Posterior posterior(JsonNode reference, JsonNode each) {
        Kernel kernel = switch (each.get("kernel").asText()) {
            case "exponential" -> Kernels.matern(0.5);
            case "matern32" -> Kernels.matern(1.5);
            case "matern52" -> Kernels.matern(2.5);
            case "gaussian" -> Kernels.gaussian();
            default -> Kernels.matern(each.get("nu").asDouble());
        };
        JsonNode noise = each.get("noise_variance");
        double[] values = JSON.convertValue(reference.get("y"), double[].class);
        Parameters parameters = new Parameters(
                each.get("sigma2").asDouble(),
                each.get("rho").valueStream().map(JsonNode::asDouble).toList(),
                noise.isArray() ? 0 : noise.asDouble());
        return new Prior(kernel, Trend.valueOf(each.get("trend").asText().toUpperCase(Locale.ROOT)), parameters)
                .given(new Observations(
                        points(reference.get("X")),
                        values,
                        noise.isArray() ? JSON.convertValue(noise, double[].class) : new double[values.length]));
    }

    private static Points points(JsonNode rows) {
        return Points.of(JSON.convertValue(rows, double[][].class));
    }

    private static void assertClose(JsonNode expected, IntToDoubleFunction actual) {
        assertFalse(expected.isEmpty());
        IntStream.range(0, expected.size())
                .forEach(i -> assertClose(expected.get(i).asDouble(), actual.applyAsDouble(i)));
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-10 * Math.max(1, Math.abs(expected)));
    }
}
