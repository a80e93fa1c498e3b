package org.sonde.solver.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.options.BadInputException;
import org.sonde.solver.RunFailedException;

/** The rules other than a regex, and user cases 14 and 15. */
class RulesTest {
    private static final String BLOCKS =
            "STRESS\n node s\n 1 5.0 -2.0\nSTRESS\n node s\n 1 9.0 -7.0\nSTRESS\n node s\n 1 6.0 -3.0\n";

    @TempDir
    Path folder;

    private double read(String text, Map<String, ?> keys) throws IOException, RunFailedException {
        return new RuleReader(folder).read(keys, text);
    }

    private void assertFails(String cause, String text, Map<String, ?> keys) {
        String message =
                assertThrows(RunFailedException.class, () -> read(text, keys)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource({"first, 2, 5", "last, -1, -3", "greatest, 2, 9", "least, 3, -7", "2, 2, 9", "3 of 3, 2, 6"})
    void anAnchorFindsAFieldBelowIt(String match, int field, double value) throws IOException, RunFailedException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertEquals(
                    value,
                    read(
                            BLOCKS.replace("\n", end),
                            Map.of("anchor", "STRESS", "offset", 2, "field", field, "match", match)));
        }
    }

    @Test
    void aBlockThatWasCutOrOverflowedFailsTheRun() {
        assertFails("is missing in out.dat, line 12", BLOCKS + "STRESS\n", Map.of("anchor", "STRESS", "offset", 2));
        assertFails(
                "'****'",
                BLOCKS.replace("9.0", "****"),
                Map.of("anchor", "STRESS", "offset", 2, "field", 2, "match", "least"));
    }

    @Test
    void columnsSplitNumbersThatTouch() throws IOException, RunFailedException {
        assertEquals(1.234, read("1.234E+00-5.678E-01\n\n", Map.of("columns", List.of(1, 9))));
        assertEquals(-0.5678, read("1.234E+00-5.678E-01", Map.of("columns", List.of(10, 19))));
        assertEquals(1.234, read("1.234E+00-5.678E-01", Map.of("field", 1)));
    }

    @Test
    void aDecimalCommaIsAnErrorUnlessItWasDeclared() throws IOException, RunFailedException {
        for (Map<String, String> rule : List.of(
                Map.of("regex", "= (\\S+)"),
                Map.of("regex", "= ({number})"),
                Map.of("regex", "(\\d+) mm"),
                Map.of("anchor", "y"))) {
            assertFails("decimal: comma", "y = 1,5 mm", rule);
            Map<String, String> declared = new HashMap<>(rule);
            declared.put("decimal", "comma");
            assertEquals(1.5, read("y = 1,5 mm", declared));
        }
        assertEquals(5.25, read("7,5.25,3", Map.of("field", 2)));
        assertFails("with a decimal comma", "1.500", Map.of("field", 1, "decimal", "comma"));
    }

    @Test
    void aCellIsFoundByItsColumn() throws IOException, RunFailedException {
        assertEquals(4, read("\uFEFFA title\n\"t, s\",\"U\"\n1,2\n3,\"4\"\n,\n", Map.of("column", "u")));
        assertEquals(2.5, read("t;u\n1;2,5\n3;4\n", Map.of("column", "u", "match", 1, "decimal", "comma")));
        assertFails("line 3", "t,u\n1,2\n3,4,5\n", Map.of("column", "u"));
    }

    @Test
    void aPointerFindsAValueOrTheItemsOfAList() throws IOException, RunFailedException {
        String json = "{\"u\": NaN, \"cases\": [{\"u\": 1}, {\"u\": [2, 8, 3]}]}";
        assertEquals(1, read(json, Map.of("pointer", "/cases/0/u")));
        assertEquals(8, read(json, Map.of("pointer", "/cases/1/u", "match", "greatest")));
        assertFails("'NaN'", json, Map.of("pointer", "/u"));
        assertFails("not valid JSON on line 1", json.substring(0, 35), Map.of("pointer", "/cases/0/u"));
    }

    @Test
    @Timeout(30)
    void neitherAnEndlessLineNorAnEndlessRegexHangs() {
        assertFails("longer than 4 million", "x".repeat(Lines.LONGEST + 1), Map.of("field", 1));
        assertFails("too complex for line 1", "a".repeat(100_000) + " b", Map.of("regex", "(a*a*a*a)$"));
    }

    @Test
    void keysThatDoNotGoTogetherAreRefused() {
        for (Map<String, String> rule : List.of(
                Map.of("regex", "(.)", "anchor", "a"),
                Map.of("formula", "1", "match", "first"),
                Map.of("file", "out"))) {
            assertThrows(BadInputException.class, () -> read("1", rule));
        }
    }
}
