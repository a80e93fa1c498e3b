package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;

/** {@code score} and {@code predict} against KrigInv's values in {@code reference/criteria.json}, at its tolerance. */
class CriteriaReferenceTest extends InWorkspace {
    private static final double TOLERANCE = 1e-9;

    private static JsonNode model(int index) throws IOException {
        return Workspace.JSON
                .readTree(Workspace.ROOT.resolve("reference/criteria.json").toFile())
                .get("models")
                .get(index);
    }

    private static double[] numbers(JsonNode list) {
        return Workspace.JSON.convertValue(list, double[].class);
    }

    private static Points points(JsonNode rows) {
        return Points.of(Workspace.JSON.convertValue(rows, double[][].class));
    }

    /** A table of the points, with some more columns. */
    private Path table(String file, Points points, Map<String, JsonNode> more) throws IOException {
        List<Integer> inputs = IntStream.range(0, points.dimension()).boxed().toList();
        return workspace.table(
                file,
                Stream.concat(inputs.stream().map(j -> "x" + j), more.keySet().stream())
                        .collect(Collectors.joining(",")),
                Points.ofColumns(Stream.concat(
                                inputs.stream().map(points::column),
                                more.values().stream().map(CriteriaReferenceTest::numbers))
                        .toArray(double[][]::new)));
    }

    /** The peer's Vorob'ev values are for equal weights. */
    private Path study(JsonNode model, String goal, String side, String criterion) throws IOException {
        table("runs.csv", points(model.get("X")), Map.of("y", model.get("y")));
        table(
                "sample.csv",
                points(model.get("integration_points")),
                criterion.equals("vorobev") ? Map.of() : Map.of("weight", model.get("weights")));
        return workspace.study("""
                inputs: %s
                outputs: [{name: y}]
                runs: runs.csv
                model: {kernel: %s, trend: %s, variance: %s, ranges: %s}
                goal: {type: %s, output: y, %s: %s, sample: sample.csv}
                strategy: {criterion: {type: %s}}
                """.formatted(
                        IntStream.range(0, model.get("rho").size())
                                .mapToObj(j -> "{name: x" + j + ", range: [0, 1]}")
                                .toList(),
                        model.get("kernel"),
                        model.get("trend"),
                        model.get("sigma2"),
                        model.get("rho"),
                        goal,
                        side,
                        model.get("threshold"),
                        criterion));
    }

    private double scoreTogether(Path study, Points batch) throws IOException {
        return sonde("score", study, table("batch.csv", batch, Map.of()), "--batch")
                .numbers("score")[0];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sur-j4               | /sur_j4                   | above below
            volume-variance      | /expected_volume_variance | above below
            timse                | /timse_eps0               | above below
            timse, epsilon: 0.25 | /timse_eps                | above below
            vorobev              | /vorob_criterion          | above
            bichon, kappa: 1     | /bichon/0                 | above below
            bichon               | /bichon/1                 | above
            ranjan, kappa: 1     | /ranjan/0                 | above below
            ranjan               | /ranjan/1                 | above
            """)
    void aCriterionMatchesSinglyAndInBatches(String criterion, String pointer, String sides) throws IOException {
        for (JsonNode model : List.of(model(0), model(1), model(2))) {
            double[] expected = numbers(model.get("expected").at(pointer));
            Points candidates = points(model.get("candidates"));
            for (String side : sides.split(" ")) {
                Path study = study(model, "failure-probability", side, criterion);
                assertArrayEquals(
                        Arrays.copyOf(expected, candidates.size()),
                        sonde("score", study, table("points.csv", candidates, Map.of()))
                                .numbers("score"),
                        TOLERANCE);
                for (int k = 0; k < expected.length; k++) {
                    assertEquals(
                            expected[k],
                            scoreTogether(
                                    study,
                                    candidates.select(Workspace.JSON.convertValue(
                                            model.get("batches").get(k), int[].class))),
                            TOLERANCE);
                }
                assertEquals(
                        expected[1],
                        scoreTogether(study, candidates.select(1, 1)),
                        1e-5,
                        "A repeated point adds nothing");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void predictionsAndTheSetMatch(int index) throws IOException {
        JsonNode model = model(index);
        JsonNode expected = model.get("expected");
        Path study = study(model, "excursion-set", "above", "vorobev");
        assertArrayEquals(
                numbers(expected.get("candidate_mean")),
                sonde("predict", study, table("points.csv", points(model.get("candidates")), Map.of()))
                        .numbers("y_mean"),
                TOLERANCE);
        double[] coverage = numbers(expected.get("excursion_probability"));
        double level = expected.get("vorob_threshold").asDouble();
        Workspace.Outcome map = sonde("map", study);
        assertArrayEquals(coverage, map.numbers("coverage"), TOLERANCE);
        assertArrayEquals(Arrays.stream(coverage).map(p -> p > level ? 1 : 0).toArray(), map.numbers("in_set"));
        assertArrayEquals(
                Arrays.stream(coverage).map(p -> p > 0.025 && p < 0.975 ? 1 : 0).toArray(), map.numbers("in_margin"));
        JsonNode figures = sonde("status", study, "--json").json().get("figures");
        assertEquals(level, figures.get("vorobev-level").asDouble(), TOLERANCE);
        assertEquals(
                expected.get("vorob_deviation").asDouble(),
                figures.get("vorobev-deviation").asDouble(),
                TOLERANCE);
        assertArrayEquals(
                Arrays.stream(coverage).map(p -> Math.min(p, 1 - p)).toArray(),
                sonde(
                                "score",
                                study(model, "excursion-set", "above", "egl"),
                                workspace.folder().resolve("sample.csv"))
                        .numbers("score"),
                TOLERANCE);
    }
}
