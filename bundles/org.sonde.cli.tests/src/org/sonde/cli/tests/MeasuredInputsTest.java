package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.special.Normal;

/** Laws that are fitted to data, and samples that are too small. */
class MeasuredInputsTest extends InWorkspace {
    private static final String STUDY = """
  inputs: [{name: x, law: normal, data: tests.csv}]
  outputs: [{name: y}]
  solver: {type: formula, formulas: {y: x + x^3 / 4}}
  goal: {type: failure-probability, output: y, above: 9.75}
  """;
    /** Their mean is 0, and their squares sum to 11. */
    private static final String DATA = "x\n-1.5\n1.5\n-1.5\n1.5\n-0.8\n0.8\n-0.6\n0.6\n0\n0\n0\n0\n";

    @Test
    void twelveValuesGiveStudentsProbabilityAndSayWhoseDoubtItIs() throws IOException {
        workspace.write("tests.csv", DATA);
        Path study = workspace.study(STUDY);
        JsonNode result = sonde("run", study, "--json").json();
        // Student's tail beyond 3 / sqrt(1 + 1/12), with 11 degrees of freedom.
        double student = 7.4548e-03;
        assertEquals(student, result.get("estimate").asDouble(), 0.03 * student);
        double likeliest = Normal.cdf(-3 / Math.sqrt(11 / 12.0));
        assertEquals(likeliest, result.at("/figures/at-fitted-laws").asDouble(), 0.05 * likeliest);

        // By brute force: the variance is 11 over a chi-squared variable, and the mean is normal given it.
        RandomStream random = new Seed(3).stream();
        double[] scores = IntStream.range(0, 40_000)
                .mapToDouble(any -> 3
                                * Math.sqrt(Arrays.stream(random.normals(11))
                                                .map(z -> z * z)
                                                .sum()
                                        / 11)
                        - random.normal() / Math.sqrt(12))
                .sorted()
                .toArray();
        assertEquals(
                scores[39_000], -Normal.quantile(result.at("/data-interval/0").asDouble()), 0.15);
        assertEquals(
                scores[1000], -Normal.quantile(result.at("/data-interval/1").asDouble()), 0.1);
        assertContains(sonde("status", study).out(), "the laws that the data allow", "More measurements would help");
        sonde("report", study).succeeded();
        assertContains(Files.readString(workspace.folder().resolve("my.report.html")), "The data of x and their law");
    }

    @Test
    void aPoorFitAndASmallSampleGetAWarning() throws IOException {
        workspace.write("tests.csv", "x\n" + "0\n0.1\n0.2\n2\n2.1\n".repeat(5));
        assertContains(
                sonde("run", workspace.study(STUDY), "--budget", 6).succeeded().out(), "fits the data of 'x' poorly");
        Path sampled = workspace.write(
                "b.study.yaml",
                STUDY.replace("data: tests.csv", "mean: 0, sd: 1").replace("above:", "sample: tests.csv, above:"));
        assertContains(
                sonde("run", sampled, "--budget", 6).succeeded().out(), "The sample is too small for this answer");
    }

    @Test
    void theFloodExamplesTwinHoldsTheProbabilityOfTheLawThatMadeItsRecord() throws IOException {
        JsonNode result = sonde(
                        "run",
                        Workspace.ROOT.resolve("examples/flood/record.study.yaml"),
                        "--json",
                        "--dir",
                        workspace.state())
                .json();
        assertEquals("converged", result.get("stopped").asText());
        assertTrue(result.at("/data-interval/0").asDouble() < 3.469e-4
                && result.at("/data-interval/1").asDouble() > 3.469e-4);
        assertTrue(result.at("/figures/data-share").asDouble() > 0.9);
    }

    /** The case law-hints: only the second input is wrong, and the advice fits it. */
    @Test
    void lawsAreTakenAsTheCodesGiveThem() throws IOException {
        String text = """
  inputs:
    - {name: a, law: loguniform, range: [1e-6, 1]}
    - {name: b, law: lognormal, mean: -11.5, sd: 0.5}
    - {name: c, law: lognormal, mu: 5, sigma: 0.4}
    - {name: d, law: normal, mean: 5, cov: 0.1}
  outputs: [{name: y}]
  goal: {type: failure-probability, output: y, above: 3}
  """;
        sonde("check", workspace.study(text))
                .assertStopped(2, "my.study.yaml:3", "of the variable itself", "'mu' and 'sigma'");
        sonde("check", workspace.study(text.replace("mean: -11.5, sd:", "mu: -11.5, sigma:")))
                .succeeded();
    }
}
