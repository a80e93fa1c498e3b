package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;

/**
 * The commands {@code score}, {@code predict}, {@code map} and {@code status} against KrigInv's values in
 * {@code reference/criteria.json}. The study file gives the model, the sample and the criterion's options.
 */
class CriteriaReferenceTest extends InWorkspace {
    private static final double TOLERANCE = 1e-9;

    private static Path study(ReferenceModel model, String goal, String criterion) throws IOException {
        return model.study(
                "type: " + goal + ", output: y, above: " + model.json().get("threshold") + ", sample: sample.csv",
                criterion);
    }

    /** The kernel of this model is a third party's. */
    @Test
    void scorePrintsTheCriterionSinglyAndForABatch() throws IOException {
        ReferenceModel model = new ReferenceModel(workspace, 2);
        model.writeSample(true);
        Path study = study(model, "failure-probability", "timse, epsilon: 0.25");
        double[] expected = model.expected("/timse_eps");
        Points candidates = model.candidates();
        assertArrayEquals(Arrays.copyOf(expected, candidates.size()), model.score(study, candidates), TOLERANCE);
        int last = expected.length - 1;
        assertEquals(expected[last], model.scoreTogether(study, model.batch(last)), TOLERANCE);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void predictionsAndTheSetMatch(int index) throws IOException {
        ReferenceModel model = new ReferenceModel(workspace, index);
        JsonNode expected = model.json().get("expected");
        // KrigInv's Vorob'ev values are for equal weights.
        model.writeSample(false);
        Path study = study(model, "excursion-set", "vorobev");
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
    }
}
