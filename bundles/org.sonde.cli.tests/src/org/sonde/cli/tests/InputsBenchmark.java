package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;

/** Many inputs, and laws that are fitted to few data. */
class InputsBenchmark extends InWorkspace {
    private static final int SEEDS = 5;

    @Test
    void manyInputs() throws IOException {
        Map<String, Integer> mostRuns = Map.of("sum-40", 70, "few-of-50", 100, "sum-100", 160);
        List<Scored> all = new ArrayList<>();
        List<Executable> checks = new ArrayList<>();
        for (Problem problem : Problem.in("field-problems.json", "many-inputs")) {
            if (Trials.wanted(problem.id())) {
                Scores scores = Scores.ofProblems(workspace, problem.id(), List.of(problem), 200, SEEDS);
                all.addAll(scores.all());
                checks.add(() -> assertTrue(
                        scores.each(Scored::near) && scores.medianRuns() <= mostRuns.get(problem.id()), problem.id()));
            }
        }
        checks.add(() -> assertTrue(
                all.stream().filter(scored -> !scored.covered()).count() <= 2, "intervals that hold the truth"));
        assertAll(checks);
    }

    @Test
    void truss() throws IOException {
        Scores scores = Scores.ofProblems(workspace, "truss", List.of(Problem.named("truss")), 120, SEEDS);
        assertTrue(scores.each(Scored::near) && scores.medianRuns() <= 40);
    }

    @Test
    void everyStepWithAHundredInputs() throws IOException {
        assumeTrue(Trials.wanted("step"));
        StepTimes.assertQuick("100 inputs, 200 runs", workspace, """
  inputs: %s
  outputs: [{name: y}]
  solver: {type: formula, formulas: {y: (%s) / 10 + 0.3 * sin(x0 * x1 / 2) + 0.1 * x2^2}}
  goal: {type: failure-probability, output: y, above: 3.2}
  strategy: {budget: 200, stop: budget}
  """.formatted(
                        IntStream.range(0, 100)
                                .mapToObj(j -> "{name: x" + j + ", law: normal, mean: 0, sd: 1}")
                                .toList(),
                        IntStream.range(0, 100).mapToObj(j -> "x" + j).collect(Collectors.joining(" + "))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "gumbel"})
    void theDataIntervalHoldsTheTrueProbability(String family) throws IOException {
        assumeTrue(Trials.wanted("data"));
        Law truth = family.equals("normal") ? Laws.normal(30, 4) : Laws.gumbel(30, 4);
        workspace.write(
                "runs.csv",
                IntStream.range(0, 9)
                        .mapToObj(i -> 10 * i + "," + 20 * i)
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));
        Path study = workspace.study("""
  inputs: [{name: x, law: %s, data: tests.csv}]
  outputs: [{name: y}]
  runs: runs.csv
  goal: {type: failure-probability, output: y, above: %s}
  """.formatted(family, 2 * truth.upperQuantile(1e-3)));
        int held = 0;
        for (int set = 0; set < 200; set++) {
            workspace.table(
                    "tests.csv",
                    "x",
                    Points.ofColumns(Arrays.stream(new Seed(1000 + set).stream().normals(15))
                            .map(truth::fromNormalScore)
                            .toArray()));
            JsonNode ends = sonde("status", study, "--json").json().get("data-interval");
            held += ends.get(0).asDouble() <= 1e-3 && ends.get(1).asDouble() >= 1e-3 ? 1 : 0;
        }
        Trials.print("%s | %d of 200 intervals hold the truth", family, held);
        assertTrue(held >= 180);
    }
}
