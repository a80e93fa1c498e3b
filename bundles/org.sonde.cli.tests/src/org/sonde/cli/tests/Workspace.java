package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.cli.internal.Console;
import org.sonde.cli.internal.Sonde;
import org.sonde.numerics.Points;

/** A folder of a user's files, in which commands run through the real extension registry. */
record Workspace(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("sonde.root"));
    static final ObjectMapper JSON = new ObjectMapper();

    /** Converges in about ten runs, to Φ(−2) = 0.02275. */
    static final String SMALL_STUDY = """
            inputs:
              - {name: x, law: normal, mean: 0, sd: 1}
            outputs:
              - {name: y}
            solver: {type: formula, formulas: {y: "x + x^3 / 4"}}
            goal: {type: failure-probability, output: y, above: 4}
            """;

    record Outcome(int code, String out, String err) {
        Outcome succeeded() {
            assertEquals(0, code, err);
            return this;
        }

        JsonNode json() throws IOException {
            return JSON.readTree(succeeded().out);
        }

        /** One column of the CSV that was printed, if no cell before it holds a comma. */
        List<String> column(String name) {
            int index = List.of(
                            succeeded().out.lines().findFirst().orElseThrow().split(","))
                    .indexOf(name);
            return out.lines().skip(1).map(line -> line.split(",", -1)[index]).toList();
        }

        double[] numbers(String name) {
            return column(name).stream().mapToDouble(Double::parseDouble).toArray();
        }

        void assertStopped(int expectedCode, String... fragments) {
            assertEquals(expectedCode, code, err);
            assertEquals("", out);
            assertFalse(err.contains("Exception") || err.contains("\tat "), err);
            assertContains(err, fragments);
        }
    }

    static void assertContains(String text, String... fragments) {
        Stream.of(fragments)
                .forEach(fragment -> assertTrue(text.contains(fragment), () -> "No \"" + fragment + "\" in: " + text));
    }

    /** Skips the test if a program is not installed, except in CI, where that is a failure. */
    static void require(String program) {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(entry -> new File(entry, program).canExecute());
        assertTrue(installed || System.getenv("CI") == null, program + " is not installed");
        if (!installed) {
            System.out.println("Skipping a test that needs " + program + ": " + new Throwable().getStackTrace()[1]);
        }
        assumeTrue(installed, program + " is not installed");
    }

    /** The same for a module of Python. */
    static void requireModule(String module) throws IOException, InterruptedException {
        require("python3");
        boolean installed =
                new ProcessBuilder("python3", "-c", "import " + module).start().waitFor() == 0;
        assertTrue(installed || System.getenv("CI") == null, module + " is not installed");
        if (!installed) {
            System.out.println("Skipping a test that needs " + module + ": " + new Throwable().getStackTrace()[1]);
        }
        assumeTrue(installed, module + " is not installed");
    }

    /** Runs another program in this folder. */
    Outcome execute(Object... command) throws IOException, InterruptedException {
        Path err = Files.createTempFile(folder, "err", "");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectError(err.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), out, Files.readString(err) + out);
    }

    static Outcome sonde(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Sonde.execute(
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }

    Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    Path study(String content) throws IOException {
        return write("my.study.yaml", content);
    }

    Path table(String name, String header, Points rows) throws IOException {
        return write(
                name,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> Arrays.stream(rows.row(i))
                                .mapToObj(Double::toString)
                                .collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    /** Copies an example's templates here, and returns the text of its study. */
    String example(String name) throws IOException {
        Path example = ROOT.resolve("examples").resolve(name);
        try (DirectoryStream<Path> templates = Files.newDirectoryStream(example, "*.tmpl")) {
            for (Path template : templates) {
                Files.copy(template, folder.resolve(template.getFileName()));
            }
        }
        return Files.readString(example.resolve(name + ".study.yaml"));
    }

    Path script(String name, String body) throws IOException {
        Path script = write(name, "#!/bin/sh\n" + body + "\n");
        assertTrue(script.toFile().setExecutable(true));
        return script;
    }

    Path state() {
        return folder.resolve("my.sonde");
    }

    Path journal() {
        return state().resolve("journal.jsonl");
    }

    /** The items of a list in a file of {@code reference}. */
    static Stream<JsonNode> reference(String file, String list) throws IOException {
        return JSON.readTree(ROOT.resolve("reference").resolve(file).toFile())
                .get(list)
                .valueStream();
    }
}
