package org.sonde.cli.tests;

import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;

/** One of the models of {@code reference/criteria.json}, as studies. */
record ReferenceModel(Workspace workspace, JsonNode json) {
    ReferenceModel(Workspace workspace, int index) throws IOException {
        this(
                workspace,
                Workspace.JSON
                        .readTree(Workspace.ROOT
                                .resolve("reference/criteria.json")
                                .toFile())
                        .get("models")
                        .get(index));
    }

    double[] numbers(String key) {
        return Workspace.JSON.convertValue(json.get(key), double[].class);
    }

    double[] expected(String pointer) {
        return Workspace.JSON.convertValue(json.get("expected").at(pointer), double[].class);
    }

    Points points(String key) {
        return Points.of(Workspace.JSON.convertValue(json.get(key), double[][].class));
    }

    Points candidates() {
        return points("candidates");
    }

    Points batch(int index) {
        return candidates()
                .select(Workspace.JSON.convertValue(json.get("batches").get(index), int[].class));
    }

    /** A table of the points, with some more columns. */
    Path table(String file, Points points, Map<String, double[]> more) throws IOException {
        List<Integer> inputs = IntStream.range(0, points.dimension()).boxed().toList();
        return workspace.table(
                file,
                Stream.concat(inputs.stream().map(j -> "x" + j), more.keySet().stream())
                        .collect(Collectors.joining(",")),
                Points.ofColumns(Stream.concat(inputs.stream().map(points::column), more.values().stream())
                        .toArray(double[][]::new)));
    }

    /** Writes the integration points to sample.csv. */
    void writeSample(boolean weighted) throws IOException {
        table("sample.csv", points("integration_points"), weighted ? Map.of("weight", numbers("weights")) : Map.of());
    }

    Path study(String goal, String criterion) throws IOException {
        table("runs.csv", points("X"), Map.of("y", numbers("y")));
        return workspace.study("""
        inputs: %s
        outputs: [{name: y}]
        runs: runs.csv
        model: {kernel: %s, trend: %s, variance: %s, ranges: %s}
        goal: {%s}
        strategy: {criterion: {type: %s}}
        """.formatted(
                        IntStream.range(0, json.get("rho").size())
                                .mapToObj(j -> "{name: x" + j + ", range: [0, 1]}")
                                .toList(),
                        json.get("kernel"),
                        json.get("trend"),
                        json.get("sigma2"),
                        json.get("rho"),
                        goal,
                        criterion));
    }

    double[] score(Path study, Points points) throws IOException {
        return sonde("score", study, table("points.csv", points, Map.of())).numbers("score");
    }

    double scoreTogether(Path study, Points batch) throws IOException {
        return sonde("score", study, table("batch.csv", batch, Map.of()), "--batch")
                .numbers("score")[0];
    }
}
