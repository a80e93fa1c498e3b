package org.sonde.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a folder, and runs commands with the contributions on the class path. */
abstract class InFolder {
    static final String STUDY = """
            inputs: [{name: x, unit: mm, law: normal, mean: 0, sd: 1}]
            outputs: [{name: y}]
            goal: {type: failure-probability, output: y, above: 4}
            """;

    @TempDir
    Path folder;

    /** What a command returned and printed. */
    record Outcome(int code, String out, String err) {
        Outcome succeeded() {
            assertEquals(0, code, err);
            return this;
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(succeeded().out);
        }

        void assertStopped(int expectedCode, String... fragments) {
            assertEquals(expectedCode, code, err);
            assertEquals("", out);
            assertFalse(err.contains("Exception") || err.contains("\tat "), err);
            assertContains(err, fragments);
        }
    }

    static Outcome sonde(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Sonde.execute(
                new Console(new PrintWriter(out), new PrintWriter(err), false),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }

    static void assertContains(String text, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text.contains(fragment), () -> "No \"" + fragment + "\" in: " + text);
        }
    }

    Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    /** Writes {@link #STUDY} with some more keys. */
    Path study(String keys) throws IOException {
        return write("my.study.yaml", STUDY + keys);
    }

    Path formulaStudy(String formula) throws IOException {
        return study("solver: {type: formula, formulas: {y: '" + formula + "'}}");
    }
}
