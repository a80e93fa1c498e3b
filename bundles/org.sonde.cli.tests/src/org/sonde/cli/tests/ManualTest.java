package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every study, part of a study and command that the manual shows. Those that need Slurm or a build are in the tests of
 * the products.
 */
class ManualTest extends InWorkspace {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");

    /** What a part of a study is set in. It has every name that the parts use. */
    private static final String FRAME = """
                inputs: %s
                outputs: [{name: margin}]
                goal: {type: failure-probability, output: margin, below: 0}
                """.formatted(Stream.of("width", "height", "strength", "load", "area")
            .map(name -> "{name: " + name + ", law: normal, mean: 9, sd: 1}")
            .toList());

    private static Stream<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Workspace.ROOT.resolve("docs"))) {
            for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                BLOCK.matcher(Files.readString(page))
                        .results()
                        .filter(block -> block.group(1).equals(language))
                        .forEach(block -> blocks.add(block.group(2)));
            }
        }
        return blocks.stream();
    }

    static Stream<String> studies() throws IOException {
        return blocks("yaml").filter(block -> block.startsWith("inputs:"));
    }

    static Stream<String> parts() throws IOException {
        return blocks("yaml").filter(block -> !block.startsWith("inputs:") && !block.contains("slurm"));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aStudyConvergesWithNoWarning(String study) {
        Answer answer = Answer.of(workspace, study);
        assertTrue(answer.converged() && answer.json().get("warnings").isEmpty(), answer.json()::toString);
    }

    @ParameterizedTest
    @MethodSource("parts")
    void aPartOfAStudyMakesItsFirstRuns(String part) throws IOException {
        workspace.script("driver.sh", "echo 1 > $2");
        workspace.write("beam.template", "");
        String study = part.startsWith("goal:")
                ? FRAME.replaceFirst("(?s)outputs.*", """
                outputs: [{name: deflection}, {name: gap}, {name: stress}]
                solver: {type: formula, formulas: {deflection: load, gap: width / 40, stress: 25 * load}}
                """) + part
                : FRAME
                        + part
                        + (part.startsWith("solver:") ? "" : "solver: {type: formula, formulas: {margin: load - 7}}\n");
        Answer answer = Answer.of(workspace, study, "--budget", 4);
        assertEquals(
                List.of(4, 0),
                List.of(answer.runs(), answer.json().get("failed").asInt()));
    }

    @Test
    void theCommandsRunInTurn() throws IOException {
        List<String> commands = blocks("sh")
                .flatMap(String::lines)
                .filter(line -> line.startsWith("sonde "))
                .map(line -> line.replaceFirst(" *#.*", ""))
                .toList();
        assertFalse(commands.isEmpty());
        workspace.study(FRAME);
        for (String command : commands) {
            String[] sides = command.split(" > ");
            String printed = sonde(Stream.of(sides[0].split(" "))
                            .skip(1)
                            .map(word -> word.contains(".") ? workspace.folder().resolve(word) : word)
                            .toArray())
                    .succeeded()
                    .out();
            if (sides.length > 1) {
                // The reader adds a column of results.
                workspace.write(sides[1], printed.replace("\n", ",1\n").replaceFirst(",1\n", ",margin\n"));
            }
        }
        assertEquals(
                List.of("done", "done", "done", "done"),
                sonde("export", workspace.folder().resolve("my.study.yaml")).column("state"));
    }
}
