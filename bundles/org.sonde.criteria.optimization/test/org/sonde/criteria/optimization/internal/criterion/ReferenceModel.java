package org.sonde.criteria.optimization.internal.criterion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.internal.Fixtures;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.gp.Model;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernel;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;

/** One of the models of {@code reference/criteria.json}. */
record ReferenceModel(JsonNode json) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The product of one Matérn 5/2 factor an input, as DiceKriging has it. */
    private static final Kernel TENSOR_MATERN = (point, columns, count) -> IntStream.range(0, count)
            .mapToDouble(i -> IntStream.range(0, point.length)
                    .mapToDouble(j -> Math.sqrt(10) * Math.abs(point[j] - columns[j][i]))
                    .reduce(1, (product, t) -> product * (1 + t + t * t / 3) * Math.exp(-t)))
            .toArray();

    private static final Map<String, Kernel> KERNELS =
            Map.of("matern52", Kernels.matern(2.5), "gaussian", Kernels.gaussian(), "tensor_matern52", TENSOR_MATERN);

    static ReferenceModel read(int index) throws IOException {
        return new ReferenceModel(section("models").get(index));
    }

    /** A part of the file, by its key. */
    static JsonNode section(String key) throws IOException {
        Path file = Path.of(System.getProperty("sonde.root"), "reference/criteria.json");
        return JSON.readTree(file.toFile()).get(key);
    }

    static double[] numbers(JsonNode list) {
        return JSON.convertValue(list, double[].class);
    }

    static double[][] rows(JsonNode list) {
        return JSON.convertValue(list, double[][].class);
    }

    double[] numbers(String key) {
        return numbers(json.get(key));
    }

    double[] expected(String pointer) {
        return numbers(json.get("expected").at(pointer));
    }

    Points points(String key) {
        return Points.of(rows(json.get(key)));
    }

    Points candidates() {
        return points("candidates");
    }

    Points batch(int index) {
        return candidates().select(JSON.convertValue(json.get("qei_batches").get(index), int[].class));
    }

    /** The unit cube. */
    InputSpace space() {
        return InputSpace.of(IntStream.range(0, json.get("rho").size())
                .mapToObj(j -> Input.ranged("x" + j, "", 0, 1, false))
                .toList());
    }

    Model model() {
        return Fixtures.fixed(
                KERNELS.get(json.get("kernel").asText()),
                Trend.valueOf(json.get("trend").asText().toUpperCase(Locale.ROOT)),
                json.get("sigma2").asDouble(),
                numbers("rho"));
    }
}
