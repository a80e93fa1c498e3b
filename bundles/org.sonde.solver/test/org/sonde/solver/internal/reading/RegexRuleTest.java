package org.sonde.solver.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.solver.RunFailedException;

/** User case 13: numbers as Fortran prints them. */
class RegexRuleTest {
    @TempDir
    Path folder;

    private double read(String content, String regex, String match) throws IOException, RunFailedException {
        return new RuleReader(folder).read(Map.of("regex", regex, "match", match), content);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5771964-104, 0.5771964e-104",
        "1.0+100, 1e100",
        "1.0D+03, 1000",
        "0.d0, 0",
        ".196937E-02, 0.00196937",
        "-2.5q-1, -0.25",
        "12, 12"
    })
    void readsTheNumberMeantWhateverPartOfItTheRegexTakes(String printed, double meant)
            throws IOException, RunFailedException {
        for (String regex : List.of("= (\\S+)", "= (.*)", "= (-?[0-9.]+)", "= ([-+0-9.E]+)", "([-+0-9.]+)\\s*$")) {
            assertEquals(meant, read(" y = " + printed + " \r\n", regex, "last"), regex);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"********", "NaN", "-Infinity", "1,5", "1.0+999", "1.0f", "0x10", "2020-101"})
    void anythingElseFailsTheRunAndQuotesTheFileAndLine(String printed) {
        String cause = assertThrows(RunFailedException.class, () -> read("title\ny = " + printed, "= (\\S+)", "last"))
                .getMessage();
        assertTrue(cause.contains("out.dat, line 2: 'y = " + printed + "'"), cause);
    }

    @Test
    void numbersThatTouchAreNotMistakenForAnExponent() throws IOException, RunFailedException {
        assertEquals(1.234, read("1.234-567.8", "^([0-9.]+)", "last"));
        assertEquals(1.234, read("1.234E+00-5.678E-01", "^(.{9})", "last"));
        assertEquals(-0.5678, read("1.234E+00-5.678E-01", "^.{9}(.*)", "last"));
    }

    @Test
    void takesTheFirstOrTheLastMatchingLine() throws IOException, RunFailedException {
        String log = "y = 1\nnoise\ny = 2\n\n";
        assertEquals(1, read(log, "y = (\\S+)", "first"));
        assertEquals(2, read(log, "y = (\\S+)", "last"));
        assertThrows(RunFailedException.class, () -> read(log, "z = (\\S+)", "last"));
    }

    @Test
    void countsLinesOnlyIfThereAreAsManyAsExpected() throws IOException, RunFailedException {
        assertEquals(20, read("10\n20\n30\n", "(\\d+)", "2 of 3"));
        String cause = assertThrows(RunFailedException.class, () -> read("5\n10\n20\n30\n", "(\\d+)", "2 of 3"))
                .getMessage();
        assertEquals("The rule for 'y' should match 3 lines of out.dat, and matches 4.", cause);
    }
}
