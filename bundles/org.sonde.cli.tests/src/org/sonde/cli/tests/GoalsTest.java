package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.engine.Engine;
import org.sonde.numerics.special.Normal;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;

/** Each reliability goal and each criterion, from a study file to its answer. */
class GoalsTest extends InWorkspace {
    /** The two outputs are independent standard normal variables, but for a scale and a rising map. */
    private static String study(String goal, String more) {
        return """
                inputs: [{name: a, law: normal, mean: 0, sd: 1}, {name: b, unit: mm, law: normal, mean: 10, sd: 2}]
                outputs: [{name: y}, {name: z, unit: Pa}]
                solver: {type: formula, formulas: {y: "exp((a + (b - 10) / 2) / sqrt(8))", z: "1e6 * (a - (b - 10) / 2) / sqrt(2)"}}
                goal: {%s}
                %s
                """.formatted(goal, more);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sur-j1",
                "sur-j2",
                "sur-j3",
                "sur-j4",
                "volume-variance",
                "timse",
                "vorobev",
                "egl",
                "bichon",
                "ranjan",
                "margin-sampling"
            })
    void everyCriterionSolvesASystem(String criterion) {
        Answer.of(
                        workspace,
                        study(
                                "type: failure-probability, any: [{output: y, above: 4}, {output: z, below: -3e6}]",
                                "strategy: {budget: 50, criterion: " + criterion + "}"))
                .assertSettledOn(Normal.cdf(-2 * Math.log(4)) + Normal.cdf(-3));
    }

    @Test
    void allOfSeveralLimitsMayBeRare() {
        Answer.of(
                        workspace,
                        study(
                                "type: failure-probability, all: [{output: y, above: 8}, {output: z, above: 4e6}, {output: z, below: 4.5e6}]",
                                ""))
                .assertSettledOn(Normal.cdf(-2 * Math.log(8)) * (Normal.cdf(-4) - Normal.cdf(-4.5)));
    }

    @Test
    void theResultSaysWhereAndWhyItFails() throws IOException {
        String study = study("type: failure-probability, output: z, above: 3e6", "");
        JsonNode result = Answer.of(workspace, study).json();
        assertEquals(3, result.at("/figures/reliability-index").asDouble(), 0.01);
        assertEquals(
                10 - 3 * Math.sqrt(2), result.at("/details/regions/0/inputs/b").asDouble(), 0.02);
        assertEquals(0.5, result.at("/details/drivers/0/share").asDouble(), 0.02);
        assertContains(
                sonde("status", workspace.study(study)).out(),
                "Reliability index: 3",
                "Most likely points with z > 3",
                "b (mm)",
                "50%  low");
        sonde("report", workspace.study(study)).succeeded();
        assertContains(
                Files.readString(workspace.folder().resolve("my.report.html")),
                "<h3>Inputs that drive z &gt; 3",
                "Distance, in standard deviations");
    }

    @ParameterizedTest
    @CsvSource({"0.99, quantile-sur", "1e-6, quantile-sur", "0.5, sur-j4", "0.9, bichon"})
    void aQuantileIsFoundByItsOwnCriterionOrByAnother(double level, String criterion) {
        double truth = Math.exp(Normal.quantile(level) / 2);
        String study = study(
                "type: quantile, output: y, level: " + level, "strategy: {budget: 40, criterion: " + criterion + "}");
        // One interval in twenty may miss.
        long misses = IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> Answer.of(
                        workspace,
                        study,
                        "--seed",
                        seed,
                        "--dir",
                        workspace.folder().resolve("seed-" + seed)))
                .filter(answer -> !answer.assertSettledOn(truth).covers(truth))
                .count();
        assertTrue(misses <= 1, misses + " intervals miss");
    }

    @Test
    void aQuantilesToleranceDoesNotDependOnTheOutputsZero() throws IOException {
        String study = workspace
                .example("flood")
                .replaceFirst("goal: .*", "goal: {type: quantile, output: level, level: 0.99}")
                .replace("level: Zv", "level: 1e9 + Zv");
        Answer answer = Answer.of(workspace, study);
        assertTrue(answer.converged());
        assertEquals(55.516, answer.estimate() - 1e9, 0.05);
        assertContains(sonde("status", workspace.study(study)).out(), "3% of the scatter of level");
    }

    @Test
    void intrinsicKrigingTakesTheTrendThatItNeeds() {
        Answer.of(workspace, study("type: failure-probability, output: y, above: 4", "model: {kernel: intrinsic}"))
                .assertSettledOn(Normal.cdf(-2 * Math.log(4)));
    }

    @Test
    void aSetOverRangesIsMappedWithItsMargin() throws IOException {
        Answer answer = Answer.of(workspace, workspace.example("window")).assertSettledOn(0.4133);
        assertTrue(answer.json().at("/figures/vorobev-deviation").asDouble() < 0.03 * answer.estimate());
        Path study = workspace.folder().resolve("my.study.yaml");
        Workspace.Outcome map = sonde("map", study);
        double[] power = map.numbers("power");
        double[] speed = map.numbers("speed");
        double[] inSet = map.numbers("in_set");
        double[] inMargin = map.numbers("in_margin");
        int[] wrong = IntStream.range(0, power.length)
                .filter(i -> {
                    double depth = 7 * power[i] / Math.sqrt(speed[i] + 5);
                    return inSet[i]
                            == 1
                            != (depth < 2 || depth > 5 || Math.pow(power[i] / 3, 2) + Math.pow(speed[i] / 45, 3) > 2);
                })
                .toArray();
        assertTrue(power.length == 101 * 101 && wrong.length < 60, wrong.length + " points are on the wrong side");
        assertTrue(Arrays.stream(wrong).filter(i -> inMargin[i] == 0).count() < 10);
        assertEquals(
                List.of("0", "1"),
                sonde("map", study, workspace.write("two.csv", "power,speed\n2.5,30\n1,50\n"))
                        .column("in_set"));
        sonde("report", study).succeeded();
        assertContains(Files.readString(workspace.folder().resolve("my.report.html")), "In, but uncertain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"margin-sampling", "sur-j1", "egl"})
    void aBatchIsSpreadAlongTheLimit(String criterion) throws IOException {
        Engine engine = new Engine(StudyFile.read(
                        workspace.study(study(
                                "type: failure-probability, output: y, above: 0",
                                "strategy: {budget: 14, criterion: " + criterion + "}")),
                        Catalog.installed())
                .plan());
        ToDoubleFunction<double[]> solver = x -> Math.hypot(x[0], (x[1] - 10) / 2) - 2;
        engine.ask(10, run -> engine.tell(run.done(solver.applyAsDouble(run.inputs()), 0)));
        List<double[]> batch = new ArrayList<>();
        engine.ask(9, run -> batch.add(run.inputs()));
        assertEquals(4, batch.size());
        for (double[] point : batch) {
            assertEquals(0, solver.applyAsDouble(point), 1);
            assertEquals(
                    1,
                    batch.stream()
                            .filter(other -> Math.hypot(point[0] - other[0], (point[1] - other[1]) / 2) < 0.1)
                            .count());
        }
    }
}
