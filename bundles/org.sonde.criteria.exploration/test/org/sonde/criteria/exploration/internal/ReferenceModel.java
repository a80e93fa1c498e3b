package org.sonde.criteria.exploration.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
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
        Path file = Path.of(System.getProperty("sonde.root"), "reference/criteria.json");
        return new ReferenceModel(JSON.readTree(file.toFile()).get("models").get(index));
    }

    double[] numbers(String key) {
        return JSON.convertValue(json.get(key), double[].class);
    }

    double[] expected(String pointer) {
        return JSON.convertValue(json.get("expected").at(pointer), double[].class);
    }

    Points points(String key) {
        return Points.of(JSON.convertValue(json.get(key), double[][].class));
    }

    Points candidates() {
        return points("candidates");
    }

    Points batch(int index) {
        return candidates().select(JSON.convertValue(json.get("batches").get(index), int[].class));
    }

    /** The unit cube. */
    InputSpace space() {
        return InputSpace.of(IntStream.range(0, json.get("rho").size())
                .mapToObj(j -> Input.ranged("x" + j, "", 0, 1, false))
                .toList());
    }

    Posterior posterior() {
        return new Prior(
                        KERNELS.get(json.get("kernel").asText()),
                        Trend.valueOf(json.get("trend").asText().toUpperCase(Locale.ROOT)),
                        new Parameters(
                                json.get("sigma2").asDouble(),
                                Arrays.stream(numbers("rho")).boxed().toList(),
                                0))
                .given(new Observations(points("X"), numbers("y")));
    }
}
