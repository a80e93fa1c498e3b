package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.options.expression.Expression;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyFile;

/** The figures of exported models in {@code docs/results.md}. */
class HandoverBenchmark extends InWorkspace {
    private static final int TEST_POINTS = 2000;
    private static final List<String> PROBLEMS = List.of(
            "RP14",
            "oscillator",
            "RP38",
            "RP22",
            "four-branch-k7",
            "RP53",
            "RP28",
            "axial-beam",
            "RP31",
            "RP24",
            "RP8",
            "RP77",
            "RP107",
            "RP110");

    private Workspace folder(String name) throws IOException {
        return new Workspace(Files.createDirectories(workspace.folder().resolve(name)));
    }

    @Test
    void everyExampleAgrees() throws Exception {
        try (Stream<Path> files = Files.walk(Workspace.ROOT.resolve("examples"), 2)) {
            for (Path example : files.filter(file -> file.toString().endsWith(".study.yaml"))
                    .sorted()
                    .toList()) {
                Workspace own = folder(example.getFileName().toString());
                FileUtils.copyDirectory(
                        example.getParent().toFile(),
                        own.folder().toFile(),
                        file -> !file.getName().endsWith(".sonde"));
                Path study = own.folder().resolve(example.getFileName());
                sonde("run", study).succeeded();
                JsonNode found = new Exports(own, study).differences(true);
                System.out.println("| " + example.getFileName() + " | " + found + " |");
                found.forEach(difference -> worst = Math.max(worst, difference.asDouble(1)));
            }
        }
        assertTrue(worst < 1e-8);
    }

    private double worst;

    @Test
    void speed() throws Exception {
        Workspace.requireModule("sklearn");
        Points runs = new Sobol(100, 10).uniform(new Seed(1).stream());
        workspace.table(
                "runs.csv",
                "x0,x1,x2,x3,x4,x5,x6,x7,x8,x9,y",
                Points.of(Rows.matrix(
                        runs.rows(),
                        x -> Rows.append(
                                x, Math.sin(Rows.sum(10, j -> x[j] * (1 + j) / 10)) + Math.exp(x[0] * x[1])))));
        Path study = workspace.study("inputs: " + Lists.of(10, j -> "{name: x" + j + ", range: [0, 1]}")
                + "\noutputs: [{name: y}]\nruns: runs.csv\ngoal: {type: surrogate, output: y}\n");
        sonde("export-model", study, "-o", workspace.folder().resolve("model.py"))
                .succeeded();
        sonde("export-model", study, "-o", workspace.folder().resolve("model.c"))
                .succeeded();
        workspace
                .execute("cc", "-std=c99", "-O2", "-o", "speed", "model.c", Exports.SCRIPTS.resolve("speed.c"), "-lm")
                .succeeded();
        double microseconds = Double.parseDouble(workspace
                .execute(workspace.folder().resolve("speed"))
                .succeeded()
                .out()
                .strip());
        JsonNode seconds = workspace
                .execute("python3", Exports.SCRIPTS.resolve("speed.py"))
                .json();
        System.out.println("C: " + microseconds + " µs a point. Seconds for 100,000 points: " + seconds);
        assertTrue(microseconds < 20
                && seconds.get("sonde").asDouble()
                        <= seconds.get("scikit-learn").asDouble());
    }

    /** The test points follow the inputs' laws, or are spread over the region that is explored. */
    @Test
    void errorsInsideTheDomain() throws Exception {
        double least = 1;
        for (String goal : List.of("surrogate", "failure-probability")) {
            for (String name : PROBLEMS) {
                Problem problem = Problem.named(name);
                String text = KnownMore.study(problem, 100, "");
                double[] counts = new double[4];
                for (int seed = 1; seed <= 3; seed++) {
                    Workspace own = folder(goal + name + seed);
                    ObjectNode root = (ObjectNode) Workspace.JSON.readTree(text);
                    if (goal.equals("surrogate")) {
                        root.putObject("goal").put("type", goal).put("output", "g");
                    }
                    Path study = own.study(root.put("seed", seed).toString());
                    sonde("run", study).succeeded();
                    InputSpace space = StudyFile.read(study, Catalog.installed())
                            .variables()
                            .space();
                    Expression truth = Expression.parse(problem.formula(), space.names());
                    List<Points> sets = List.of(
                            space.draw(TEST_POINTS, new Seed(9).stream()),
                            space.allowedPoints(TEST_POINTS, new Seed(9).stream()));
                    for (int set = 0; set < 2; set++) {
                        Workspace.Outcome found = sonde(
                                "predict",
                                study,
                                own.table("points.csv", String.join(",", space.names()), sets.get(set)),
                                "--domain");
                        double[] means = found.numbers("g_mean");
                        double[] sds = found.numbers("g_sd");
                        double[] inside = found.numbers("inside");
                        for (int i = 0; i < TEST_POINTS; i++) {
                            counts[2 * set] += inside[i];
                            counts[2 * set + 1] +=
                                    Math.abs(truth.evaluate(sets.get(set).row(i)) - means[i]) <= 2 * sds[i]
                                            ? inside[i]
                                            : 0;
                        }
                    }
                }
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | by the laws: %.0f%% inside, %.1f%% within two deviations | spread: %.0f%%, %.1f%% |%n",
                        goal,
                        name,
                        counts[0] / 0.03 / TEST_POINTS,
                        100 * counts[1] / counts[0],
                        counts[2] / 0.03 / TEST_POINTS,
                        100 * counts[3] / counts[2]);
                least = Math.min(least, (counts[1] + counts[3]) / (counts[0] + counts[2]));
            }
        }
        assertTrue(least >= 0.9, "The least share is " + least);
    }
}
