package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;

/** {@code score} and {@code predict} against KrigInv's values in {@code reference/criteria.json}, at its tolerance. */
class CriteriaReferenceTest extends InWorkspace {
    private static final double TOLERANCE = 1e-9;

    /** The peer's Vorob'ev values are for equal weights. */
    private static Path study(ReferenceModel model, String goal, String side, String criterion) throws IOException {
        model.writeSample(!criterion.equals("vorobev"));
        return model.study(
                "type: " + goal + ", output: y, " + side + ": " + model.json().get("threshold")
                        + ", sample: sample.csv",
                criterion);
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
        for (int index = 0; index < 3; index++) {
            ReferenceModel model = new ReferenceModel(workspace, index);
            double[] expected = model.expected(pointer);
            Points candidates = model.candidates();
            for (String side : sides.split(" ")) {
                Path study = study(model, "failure-probability", side, criterion);
                assertArrayEquals(
                        Arrays.copyOf(expected, candidates.size()), model.score(study, candidates), TOLERANCE);
                for (int k = 0; k < expected.length; k++) {
                    assertEquals(expected[k], model.scoreTogether(study, model.batch("batches", k)), TOLERANCE);
                }
                assertEquals(
                        expected[1],
                        model.scoreTogether(study, candidates.select(1, 1)),
                        1e-5,
                        "A repeated point adds nothing");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void predictionsAndTheSetMatch(int index) throws IOException {
        ReferenceModel model = new ReferenceModel(workspace, index);
        JsonNode expected = model.json().get("expected");
        Path study = study(model, "excursion-set", "above", "vorobev");
        assertArrayEquals(
                model.expected("/candidate_mean"),
                sonde("predict", study, model.table("points.csv", model.candidates(), Map.of()))
                        .numbers("y_mean"),
                TOLERANCE);
        double[] coverage = model.expected("/excursion_probability");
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
