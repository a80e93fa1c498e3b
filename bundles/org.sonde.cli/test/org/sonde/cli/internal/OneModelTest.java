package org.sonde.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sonde.design.engine.Step;
import org.sonde.options.text.Decimals;
import org.sonde.report.Review;
import org.sonde.report.StudyCharts;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Snapshot;

/** The result, the report and {@code predict} share the model that the journal records. */
class OneModelTest extends InFolder {
    private Path finished(String model) throws IOException {
        Path study = write("my.study.yaml", """
                inputs: [{name: x, law: normal, mean: 0, sd: 1}]
                outputs: [{name: y}, {name: other}]
                solver: {type: formula, formulas: {y: exp(3 * x), other: 2 * x}}
                goal: {type: failure-probability, output: y, above: 400}
                strategy: {budget: 9, stop: budget}
                model: %s
                """.formatted(model));
        sonde("run", study).succeeded();
        return study;
    }

    private JsonNode lastChoice() throws IOException {
        List<String> lines = Files.readAllLines(folder.resolve("my.sonde/journal.jsonl"));
        return new ObjectMapper().readTree(lines.get(lines.size() - 1)).at("/models/0/choice");
    }

    private String report(Path study) throws IOException {
        sonde("report", study).succeeded();
        return Files.readString(folder.resolve("my.report.html"));
    }

    @Test
    void predictAndTheReportUseTheWarpThatTheJournalRecords() throws IOException {
        Path study = finished("{}");
        JsonNode choice = lastChoice();
        assertEquals(3, choice.at("/candidates/warp").size());
        assertContains(
                report(study),
                "Chosen for y: The process models the logarithm",
                "Chosen for other:",
                Decimals.rounded(choice.at("/ranges/0").asDouble(), 3));
        Path points = write("points.csv", "x\n1\n1.99\n2.005\n");
        JsonNode predicted = sonde("predict", study, points, "--json").json().get("rows");
        JsonNode mapped = sonde("map", study, points, "--json").json().get("rows");
        for (int k = 0; k < 3; k++) {
            double x = predicted.at("/" + k + "/0").asDouble();
            assertEquals(1, predicted.at("/" + k + "/1").asDouble() / Math.exp(3 * x), 0.01);
            assertEquals(2 * x, predicted.at("/" + k + "/3").asDouble(), 0.01);
            assertEquals(
                    predicted.at("/" + k + "/1").asDouble() > 400,
                    mapped.at("/" + k + "/1").asDouble() > 0.5);
        }
    }

    @Test
    void aCandidateThatIsSwitchedOffIsNotTaken() throws IOException {
        Path study = finished("{without: [scale, warp, kernel, noise, ridge, pieces]}");
        assertEquals(0, lastChoice().get("candidates").size());
        assertContains(report(study), "support it: digits, floor, additive, terms, jump.", "The kernel is Matérn 5/2");
    }

    @Test
    void theChartsOfAnOutputThatStartsOnItsFloorShowWhatMatters() throws IOException {
        Path study = Files.writeString(folder.resolve("my.study.yaml"), """
                inputs: [{name: x, law: normal, mean: 0, sd: 1}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: "max(0, x - 3.8)"}}
                goal: {type: failure-probability, output: y, above: 0}
                strategy: {budget: 30}
                """);
        sonde("run", study).succeeded();
        Review review = Review.of(new Snapshot(StudyFile.read(study, Catalog.installed()), folder.resolve("my.sonde")));
        List<Step> steps = review.result().history();
        assertEquals(0, steps.get(0).estimate().value());
        assertTrue(
                StudyCharts.convergence("", steps).layers().stream()
                        .flatMapToDouble(layer -> Arrays.stream(layer.y()))
                        .allMatch(value -> value > 0),
                "the steps on the floor would rule out a logarithmic axis");
        assertEquals(3.8, review.nearestTheLimit(0).orElseThrow().inputs()[0], 0.1);
    }

    @Test
    void anUnknownCandidateIsRefusedWithItsPlace() throws IOException {
        sonde("check", study("model: {without: [jumps]}"))
                .assertStopped(2, "my.study.yaml:4:", "'without' cannot be 'jumps'", "jump");
    }
}
