package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The first promise, for scripts: each key that a command prints for the fixtures is in {@code releng/json-keys.txt},
 * with its type.
 */
class JsonKeysTest extends InWorkspace {
    private final Set<String> keys = new TreeSet<>();

    private void add(String path, JsonNode node) {
        if (!node.isNull()) {
            keys.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
        // Each question has the keys of a goal's result.
        node.properties()
                .forEach(entry ->
                        add(path.endsWith(".questions") ? "result" : path + "." + entry.getKey(), entry.getValue()));
        if (node.isArray()) {
            node.forEach(item -> add(path + "[]", item));
        }
    }

    private void collect(String label, Object... command) throws IOException {
        add(
                label,
                sonde(Stream.concat(Stream.of(command), Stream.of("--json")).toArray())
                        .json());
    }

    private void collectFittedLaws() throws IOException {
        workspace.write("tests.csv", "x\n-1\n0\n0.3\n1\n");
        collect(
                "result",
                "run",
                workspace.write("data.study.yaml", Workspace.SMALL_STUDY.replace("mean: 0, sd: 1", "data: tests.csv")),
                "--budget",
                7);
        workspace.write("pairs.csv", "x,z\n1,2\n3,3.5\n2,2.9\n5,6.2\n4,4.8\n6,7\n");
        collect("result", "run", workspace.write("records.study.yaml", """
                inputs:
                  - {name: x, law: lognormal, data: pairs.csv}
                  - {name: z, law: gev, data: pairs.csv}
                  - {name: peak, law: pareto, data: pairs.csv, column: z, threshold: 1, periods: 2}
                  - {name: flow, law: log-pearson3, data: pairs.csv, column: z, least-of: 2}
                outputs: [{name: y}]
                solver: {type: formula, formulas: {y: x + z + peak + flow}}
                goal: {type: quantile, output: y, level: 0.9}
                """), "--budget", 2);
    }

    private void collectQuestions() throws IOException {
        Path study = workspace.write("questions.study.yaml", """
            inputs: [{name: x, range: [1, 4]}, {name: load, law: normal, mean: 1, sd: 0.3, characteristic: 0.9}]
            outputs: [{name: y}, {name: z}]
            solver: {type: formula, formulas: {y: load - x, z: x + load}}
            questions:
              best: {type: optimization, minimize: z, scatter: {x: 0.1}, constraints: [{output: y, below: 0}]}
              risk: {type: failure-probability, at: best, any: [{output: y, above: 0}, {output: z, above: 4}]}
              curve: {type: optimization, minimize: z, over: {load: [1, 2]}}
              model: {type: surrogate, output: [y, z]}
            """);
        collect("result", "run", study, "--budget", 10);
        collect("result", "what-if", study, "--question", "risk", "--set", "load.mean=1.1");
    }

    @Test
    void nothingRecordedIsGoneAndAllThatIsNewIsRecorded() throws IOException {
        for (Fixture fixture : Fixture.all()) {
            collect(
                    "result",
                    "status",
                    fixture.restoreIn(new Workspace(workspace.folder().resolve(fixture.toString()))));
        }
        Path study = workspace.study(Workspace.SMALL_STUDY);
        Path points = workspace.write("points.csv", "x\n1\n");
        collect("result", "run", study, "--budget", 7);
        collect(
                "result",
                "run",
                workspace.write("noisy.study.yaml", Workspace.SMALL_STUDY.replace("x^3 / 4", "sin(9973 * x) / 10")),
                "--budget",
                20);
        collectFittedLaws();
        collectQuestions();
        collect(
                "result",
                "run",
                workspace.write(
                        "random.study.yaml", Workspace.SMALL_STUDY.replace("{name: y}", "{name: y, random: true}")),
                "--budget",
                6);
        String idle = IntStream.range(0, 8)
                .mapToObj(j -> "\n  - {name: idle" + j + ", law: normal, mean: 0, sd: 1}")
                .collect(Collectors.joining());
        collect(
                "result",
                "run",
                workspace.write("idle.study.yaml", Workspace.SMALL_STUDY.replace("inputs:", "inputs:" + idle)));
        collect("result", "run", workspace.write("safe.study.yaml", """
                inputs: [{name: x, range: [0, 9]}]
                outputs: [{name: y}]
                solver: {type: command, command: [echo, '{x}'], read: {y: {field: 1}}}
                goal: {type: optimization, maximize: y, scatter: {x: 0.1}, constraints: [{output: y, below: 20, index: 3}]}
                """), "--budget", 5);
        workspace.write("stale.study.yaml", Workspace.SMALL_STUDY.replace("x^3 / 4", "x^3"));
        collect(
                "result",
                "status",
                workspace.folder().resolve("stale.study.yaml"),
                "--dir",
                workspace.folder().resolve("my.sonde"));
        collect("check", "check", study, "--try");
        collect("list", "list");
        collect("report", "report", study);
        collect("export", "export", study);
        for (String command : List.of("predict", "score", "map")) {
            collect(command, command, study, points);
        }
        collect("ask", "ask", workspace.write("other.study.yaml", Workspace.SMALL_STUDY));

        Path record = Workspace.ROOT.resolve("releng/json-keys.txt");
        Path found = Files.write(
                Files.createDirectories(Workspace.ROOT.resolve("target")).resolve("json-keys.txt"), keys);
        List<String> recorded = Files.readAllLines(record);
        assertEquals(
                List.of(),
                recorded.stream().filter(key -> !keys.contains(key)).toList(),
                "These are gone, which breaks scripts");
        assertEquals(
                List.of(),
                keys.stream().filter(key -> !recorded.contains(key)).toList(),
                "If these are to be kept for good, copy " + found + " to " + record);
    }
}
