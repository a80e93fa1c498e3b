package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole studies against known answers. */
class ExamplesTest extends InWorkspace {
    private static final String PRODUCT = """
            inputs:
              - {name: x1, law: normal, mean: %s, sd: %s}
              - {name: x2, law: normal, mean: %s, sd: %s}
            outputs: [{name: g}]
            solver: {type: formula, formulas: {g: "%s"}}
            goal: {type: failure-probability, output: g, below: %s}
            """;

    private JsonNode assertConvergesTo(double truth, Path study) throws IOException {
        JsonNode result = sonde("run", study, "--json", "--dir", Files.createTempDirectory(workspace.folder(), "state"))
                .json();
        assertEquals("converged", result.get("stopped").asText());
        assertEquals(truth, result.get("estimate").asDouble(), 0.05 * truth);
        assertTrue(result.get("runs").asInt() <= 80);
        return result;
    }

    @Test
    void theFloodExampleFindsItsProbability() throws IOException {
        JsonNode result = assertConvergesTo(3.469e-4, Workspace.ROOT.resolve("examples/flood/flood.study.yaml"));
        assertTrue(result.at("/interval/0").asDouble() < 3.469e-4
                && result.at("/interval/1").asDouble() > 3.469e-4);
        assertTrue(result.get("warnings").isEmpty());
    }

    @Test
    void theCantileverExampleFindsItsProbabilityThroughCalculix() throws IOException {
        Workspace.require("ccx");
        assertEquals(
                0,
                assertConvergesTo(9.650e-4, Workspace.ROOT.resolve("examples/cantilever/cantilever.study.yaml"))
                        .get("failed")
                        .asInt());
    }

    /**
     * The pipe first yields at the yield stress over CalculiX's greatest elastic stress per unit pressure. The truth
     * integrates that pressure's exceedance by Gauss–Hermite quadrature, and bisection on the plastic strain agrees to
     * 0.01%.
     */
    @Test
    void thePipeExampleFindsItsProbabilityThroughCalculix() throws IOException {
        Workspace.require("ccx");
        assertEquals(
                0,
                assertConvergesTo(9.172e-4, Workspace.ROOT.resolve("examples/pipe/pipe.study.yaml"))
                        .get("failed")
                        .asInt());
    }

    /**
     * The stress is the modulus times the stretch times a factor of the shape, 0.010621 / mm. The truth integrates over
     * the first two, since the shape hardly scatters.
     */
    @Test
    void thePlateExampleFindsItsProbabilityThroughGmshAndCalculix() throws IOException {
        Workspace.require("gmsh");
        Workspace.require("ccx");
        assertEquals(
                0,
                assertConvergesTo(1.11e-3, Workspace.ROOT.resolve("examples/plate/plate.study.yaml"))
                        .get("failed")
                        .asInt());
    }

    @Test
    void thePipesStrainIsExactlyZeroUntilItYields() throws IOException {
        Workspace.require("ccx");
        Path study = workspace.study(workspace.example("pipe"));
        assertEquals(
                0,
                sonde("run", study, "--json", "--budget", 16)
                        .json()
                        .get("failed")
                        .asInt());
        double[] strains = sonde("export", study).numbers("strain");
        assertTrue(Arrays.stream(strains).filter(strain -> strain == 0).count() > 1);
        assertTrue(Arrays.stream(strains).anyMatch(strain -> strain > 0));
    }

    /** User case 4, on problem RP28 of otbenchmark. */
    @Test
    void unitsAndAShiftOfTheOutputDoNotChangeTheAnswer() throws IOException {
        double plain = assertConvergesTo(
                        1.453295e-7,
                        workspace.study(PRODUCT.formatted(78064, 11710, 0.0104, 0.00156, "x1*x2 - 146.14", 0)))
                .get("estimate")
                .asDouble();
        for (String other : List.of(
                PRODUCT.formatted("78064e6", "11710e6", "0.0104e-9", "0.00156e-9", "x1*x2 - 0.14614", 0),
                PRODUCT.formatted(78064, 11710, 0.0104, 0.00156, "x1*x2 - 146.14 + 1e9", "1e9"))) {
            assertEquals(
                    1,
                    assertConvergesTo(1.453295e-7, workspace.study(other))
                                    .get("estimate")
                                    .asDouble()
                            / plain,
                    0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sur-j1", "sur-j2", "sur-j3", "sur-j4"})
    void everyCriterionSolvesACorrelatedProblem(String criterion) throws IOException {
        // The sum has variance 3, so it is 3 standard deviations from the limit.
        assertConvergesTo(
                1.3498980316e-3,
                workspace.study(PRODUCT.formatted(0, 1, 0, 1, "3 * sqrt(3) - x1 - x2", 0)
                        + "correlations: [{between: [x1, x2], value: 0.5}]\nstrategy: {criterion: " + criterion + "}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            law: Weibull, shape: 2, scale: 1                  | 2.5  | 1.9304541e-3
            law: triangular, range: [0, 4], mode: 1           | 3.8  | 3.3333333e-3
            law: beta, alpha: 1, beta: 3, range: [10, 20]     | 19   | 1e-3
            law: gamma, shape: 2, scale: 0.5                  | 5    | 4.9939923e-4
            law: exponential, rate: 2, truncate: [1, 6]       | 4    | 2.4334627e-3
            """)
    void eachLawHasItsTail(String law, double limit, double probability) throws IOException {
        assertConvergesTo(
                probability,
                workspace.study(Workspace.SMALL_STUDY
                        .replace("law: normal, mean: 0, sd: 1", law)
                        .replace("x + x^3 / 4", "x")
                        .replace("above: 4", "above: " + limit)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kernel: matern32, trend: linear",
                "kernel: matern, nu: 2",
                "kernel: {type: matern, nu: 3}, estimation: reml",
                "kernel: matern",
                "kernel: gaussian, trend: quadratic, estimation: ml",
                "noise: estimate, trend: zero",
                "noise: 1e-7, variance: 100"
            })
    void eachKindOfModelSolvesASmallStudy(String model) throws IOException {
        assertConvergesTo(0.02275, workspace.study(Workspace.SMALL_STUDY + "model: {" + model + "}"));
    }

    @Test
    void aSampleReplacesTheLawsAndGivesTheCandidates() throws IOException {
        workspace.write(
                "sample.csv",
                "weight,x\n"
                        + IntStream.range(0, 50)
                                .mapToObj(i -> (i < 40 ? 1 : 2) + "," + i / 20.0 + "\n")
                                .collect(Collectors.joining()));
        Path study = workspace.study(Workspace.SMALL_STUDY
                        .replace("law: normal, mean: 0, sd: 1", "range: [0, 2.5]")
                        .replace("above: 4", "above: 3.95, sample: sample.csv")
                + "strategy: {tolerance: 0.003}");
        assertEquals(
                20.0 / 60, sonde("run", study, "--json").json().get("estimate").asDouble(), 1e-3);
        double[] runs = sonde("export", study).numbers("x");
        assertTrue(runs.length > 6);
        Arrays.stream(runs).skip(6).forEach(x -> assertEquals(Math.rint(20 * x), 20 * x, 1e-12));
    }

    @Test
    void theFilterExampleFindsItsYieldThroughNgspice() throws IOException {
        Workspace.require("ngspice");
        assertEquals(
                0,
                assertConvergesTo(4.29e-3, Workspace.ROOT.resolve("examples/filter/filter.study.yaml"))
                        .get("failed")
                        .asInt());
    }
}
