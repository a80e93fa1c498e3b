package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Whole studies whose laws come from records, or depend on other inputs. */
class RecordsTest extends InWorkspace {
    @Test
    void theMooringExampleUsesItsRunOutsAndItsPairs() throws IOException {
        Path study = Workspace.ROOT.resolve("examples/mooring/mooring.study.yaml");
        Path state = workspace.folder().resolve("state");
        JsonNode result = sonde("run", study, "--dir", state, "--json").json();
        // By Monte Carlo with 2e7 points, under SciPy's fits.
        assertEquals(3.167e-04, result.at("/figures/at-fitted-laws").asDouble(), 0.05 * 3.167e-04);
        assertEquals(11, result.at("/details/laws/0/censored").asInt());
        assertEquals(0.77052, result.at("/details/correlations/0/value").asDouble(), 1e-4);
        Path report = workspace.folder().resolve("report.html");
        sonde("report", study, "--dir", state, "-o", report).succeeded();
        String page = Files.readString(report);
        assertTrue(page.contains("Lower bound")
                && page.contains("The design point has")
                && page.contains("were measured in the same rows"));
        assertFalse(page.contains("are independent"));
    }

    @Test
    void theBestFitOfAnInferenceFollowsAConditionalPrior() throws IOException {
        workspace.write("measured.csv", "y\n2\n");
        Path study = workspace.study("""
                inputs: [{name: a, law: normal, mean: 0, sd: 1}, {name: b, law: normal, mean: 3 * a, sd: 0.5}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: a + 0 * b}}
                goal: {type: inference, measurements: measured.csv, error: {y: 0.5}}
                strategy: {budget: 12}
                """);
        JsonNode best = sonde("run", study, "--json").json().at("/best/inputs");
        // The mode of a is 2 / (1 + 0.5²), and b is at its mean there.
        assertEquals(1.6, best.get("a").asDouble(), 0.05);
        assertEquals(4.8, best.get("b").asDouble(), 0.2);
    }

    @Test
    void theVerdictNamesTheReferencePeriod() throws IOException {
        Path study = workspace.study("""
                inputs: [{name: wind, law: gumbel, location: 20, scale: 2, greatest-of: 50}]
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: wind^2}}
                goal: {type: failure-probability, output: y, above: 1600, accept: 0.01}
                """);
        double truth = -Math.expm1(-50 * Math.exp(-10));
        JsonNode result = sonde("run", study, "--json").json();
        assertEquals(truth, result.get("estimate").asDouble(), 0.03 * truth);
        assertEquals(
                "50 periods for the greatest wind",
                result.get("reference-period").asText());
        assertTrue(sonde("status", study)
                .out()
                .lines()
                .anyMatch(line -> line.contains("Verdict: met") && line.contains("50 periods")));
    }
}
