package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;

class SurrogateTest extends InWorkspace {
    static final String ISHIGAMI = """
        inputs: %s
        outputs: [{name: y}]
        solver: {type: formula, formulas: {y: sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)}}
        goal: {type: surrogate, output: y}
        strategy: {budget: 150}
        """.formatted(IntStream.rangeClosed(1, 3)
            .mapToObj(j -> "{name: x" + j + ", law: uniform, range: [" + -Math.PI + ", " + Math.PI + "]}")
            .toList());

    static final Map<String, Double> ISHIGAMI_INDICES = Map.of(
            "/x1/first",
            0.31391,
            "/x2/first",
            0.44241,
            "/x3/first",
            0.0,
            "/x1/total",
            0.55759,
            "/x2/total",
            0.44241,
            "/x3/total",
            0.24368);

    private static final String LINEAR = """
        inputs: [{name: x1, law: normal, mean: 0, sd: 1}, {name: x2, law: normal, mean: 0, sd: 2}]
        outputs: [{name: y}]
        runs: runs.csv
        goal: {type: surrogate, output: y}
        """;

    static boolean holds(JsonNode sobol, String index) {
        double exact = ISHIGAMI_INDICES.get(index);
        return sobol.at(index + "-interval/0").asDouble() <= exact
                && exact <= sobol.at(index + "-interval/1").asDouble();
    }

    private void giveRuns() throws IOException {
        Optima.giveRuns(
                workspace,
                new Sobol(16, 2)
                        .normal(new Seed(1).stream()).rows().stream()
                                .map(x -> new double[] {2 * x[0], 4 * x[1]})
                                .toList(),
                x -> 10 + x[0] + x[1]);
    }

    @Test
    void ishigamisIndicesAreFound() {
        Answer answer = Answer.of(workspace, ISHIGAMI);
        assertTrue(answer.converged() && answer.json().get("q2").asDouble() >= 0.99, answer.json()::toString);
        JsonNode sobol = answer.json().get("sobol");
        ISHIGAMI_INDICES.forEach((index, exact) -> {
            assertEquals(exact, sobol.at(index).asDouble(), 0.02, index);
            assertTrue(holds(sobol, index), sobol::toString);
        });
    }

    @Test
    void aTableOfRunsIsEnough() throws IOException {
        giveRuns();
        Answer answer = Answer.of(workspace, LINEAR);
        assertEquals(
                Math.sqrt(5), answer.json().at("/details/distribution/1/value").asDouble(), 0.01);
        sonde("report", workspace.folder().resolve("my.study.yaml")).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "Sobol indices of y",
                "Distribution of y");
    }

    @ParameterizedTest
    @ValueSource(strings = {"imse", "max-variance", "maximin"})
    void everyCriterionServesAGoalOfAnotherBundle(String criterion) {
        Answer.of(workspace, Workspace.SMALL_STUDY + "strategy: {criterion: " + criterion + "}")
                .assertSettledOn(0.02275);
    }
}
