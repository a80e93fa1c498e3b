package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The second promise: what a release saved opens whole, and goes on. */
class FixturesTest extends InWorkspace {
    @ParameterizedTest
    @MethodSource("org.sonde.cli.tests.Fixture#all")
    void aSavedStudyKeepsItsRunsAndItsStepsAndGoesOn(Fixture fixture) throws IOException {
        Path study = fixture.restoreIn(workspace);
        String exported = fixture.read("export.csv");
        assertEquals(exported, sonde("export", study).succeeded().out());

        String journal = fixture.read("journal.jsonl");
        JsonNode lastStep = Workspace.JSON.readTree(journal.lines()
                .filter(line -> line.startsWith("{\"type\":\"step\""))
                .reduce((earlier, later) -> later)
                .orElseThrow());
        Answer status = new Answer(sonde("status", study, "--json").json());
        assertTrue(
                status.json().findValues("history").stream()
                        .flatMap(JsonNode::valueStream)
                        .anyMatch(step -> step.get("estimate").asDouble()
                                == lastStep.get("estimate").asDouble()),
                "The journal's steps were dropped");
        assertFalse(status.warnings().contains("has changed"), status::warnings);

        long runs = exported.lines().count() - 1;
        (fixture.read("old.study.yaml").contains("solver:")
                        ? sonde("run", study, "--budget", runs + 1)
                        : sonde("ask", study))
                .succeeded();
        List<String> now = sonde("export", study).out().lines().toList();
        assertEquals(runs + 2, now.size());
        assertTrue(now.containsAll(
                exported.lines().filter(line -> !line.contains(",pending,")).toList()));
        assertTrue(Files.readString(workspace.journal()).startsWith(journal));
    }

    @Test
    void theFixturesHaveEveryKindOfRecord() throws IOException {
        Set<String> types = new TreeSet<>();
        for (Fixture fixture : Fixture.all()) {
            for (String line : fixture.read("journal.jsonl").lines().toList()) {
                types.add(Workspace.JSON.readTree(line).get("type").asText());
            }
        }
        assertEquals(
                Set.of(
                        "journal",
                        "terms",
                        "start",
                        "lost",
                        "done",
                        "failed",
                        "step",
                        "cancelled",
                        "restart",
                        "reopen",
                        "reread",
                        "files",
                        "verify",
                        "verified",
                        "recovered",
                        "converged"),
                types);
    }

    @Test
    void aQuestionThatHadConvergedStillHas() throws IOException {
        Fixture fixture =
                new Fixture(Workspace.ROOT.resolve("bundles/org.sonde.cli.tests/fixtures/format-1/questions"));
        assertEquals(
                "converged",
                sonde("status", fixture.restoreIn(workspace), "--json")
                        .json()
                        .at("/questions/risk/stopped")
                        .asText());
    }

    @Test
    void soDoesAChoiceForOutputsThatAreNotSmooth() throws IOException {
        Workspace.assertContains(
                reportOf("pieces"),
                "has a floor at 0",
                "to the power 0.33",
                "the least of 2 smooth pieces",
                "printed in steps of 0.1",
                "has noise",
                "a combination of a, b",
                "on a logarithmic scale");
    }

    @Test
    void aRecordedChoiceMeansWhatItMeantWhenItWasSaved() throws IOException {
        Workspace.assertContains(reportOf("choice"), "300 asinh((y + 1.14201e-4) / 3.96e-5)", "Matérn 9/2", "jumps");
    }

    @Test
    void aFailedCheckOfAnEarlierReleaseIsNotClearedByItsSmallOne() throws IOException {
        Workspace.assertContains(
                reportOf("checks"),
                "The check by 8 fresh runs does not agree",
                "The question changed. An earlier version of Sonde wrote the journal",
                "The flag --budget was removed. It was 6.");
    }

    @Test
    void longCurvesOpenFromTheirFiles() throws IOException {
        Workspace.assertContains(reportOf("recovered"), "The c of each run", "were read from their folders: 2");
    }

    private String reportOf(String fixture) throws IOException {
        Path study = new Fixture(Workspace.ROOT.resolve("bundles/org.sonde.cli.tests/fixtures/format-1/" + fixture))
                .restoreIn(workspace);
        sonde("report", study).succeeded();
        return Files.readString(workspace.folder().resolve("my.report.html"));
    }
}
