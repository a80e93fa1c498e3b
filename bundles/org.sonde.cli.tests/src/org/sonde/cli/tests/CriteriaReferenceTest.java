package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code score} and {@code predict} against KrigInv's values in {@code reference/criteria.json}, at its tolerance. */
class CriteriaReferenceTest extends InWorkspace {
    private static final double TOLERANCE = 1e-9;

    /** A table of the points, each followed by its entry in {@code extra} if that has any. */
    private Path table(String file, List<JsonNode> points, String extraName, JsonNode extra) throws IOException {
        StringBuilder text = new StringBuilder();
        IntStream.range(0, points.get(0).size())
                .forEach(j -> text.append('x').append(j).append(','));
        text.append(extraName).append('\n');
        for (int i = 0; i < points.size(); i++) {
            points.get(i).forEach(coordinate -> text.append(coordinate).append(','));
            text.append(extra.path(i).asText()).append('\n');
        }
        return workspace.write(file, text.toString());
    }

    @ParameterizedTest
    @CsvSource({"0, above", "0, below", "1, above", "2, above"})
    void j4MatchesSinglyAndInBatches(int index, String side) throws IOException {
        JsonNode model = Workspace.JSON
                .readTree(Workspace.ROOT.resolve("reference/criteria.json").toFile())
                .get("models")
                .get(index);
        JsonNode expected = model.get("expected");
        table("runs.csv", model.get("X").valueStream().toList(), "y", model.get("y"));
        table("sample.csv", model.get("integration_points").valueStream().toList(), "weight", model.get("weights"));
        Path study = workspace.study("""
                inputs: %s
                outputs: [{name: y}]
                runs: runs.csv
                model: {kernel: %s, trend: %s, variance: %s, ranges: %s}
                goal: {type: failure-probability, output: y, %s: %s, sample: sample.csv}
                """.formatted(
                        IntStream.range(0, model.get("rho").size())
                                .mapToObj(j -> "{name: x" + j + ", range: [0, 1]}")
                                .toList(),
                        model.get("kernel"),
                        model.get("trend"),
                        model.get("sigma2"),
                        model.get("rho"),
                        side,
                        model.get("threshold")));

        JsonNode candidates = model.get("candidates");
        Path points = table("points.csv", candidates.valueStream().toList(), "note", model.path("none"));
        assertArrayEquals(
                Workspace.JSON.convertValue(expected.get("candidate_mean"), double[].class),
                sonde("predict", study, points).numbers("y_mean"),
                TOLERANCE);
        double[] singly = sonde("score", study, points).numbers("score");
        for (int k = 0; k < model.get("batches").size(); k++) {
            JsonNode batch = model.get("batches").get(k);
            Path rows = table(
                    "batch.csv",
                    batch.valueStream().map(row -> candidates.get(row.asInt())).toList(),
                    "note",
                    model.path("none"));
            assertArrayEquals(
                    new double[] {expected.get("sur_j4").get(k).asDouble()},
                    sonde("score", study, rows, "--batch").numbers("score"),
                    TOLERANCE);
            if (batch.size() == 1) {
                assertEquals(
                        expected.get("sur_j4").get(k).asDouble(),
                        singly[batch.get(0).asInt()],
                        TOLERANCE);
            }
        }
    }
}
