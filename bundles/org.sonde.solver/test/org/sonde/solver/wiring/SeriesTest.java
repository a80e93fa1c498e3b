package org.sonde.solver.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static Optional<Series> at(String text, String digits) {
        int at = text.lastIndexOf(digits);
        return Series.of(
                new Excerpt(text, StandardCharsets.UTF_8, text.length(), true, false),
                NumberSpan.at(text, at, at + digits.length()).orElseThrow());
    }

    @Test
    void aRowInTheMiddleGivesItsWholeTableAndNoOther() {
        String text =
                " forces for time 1.0\n\n 1 9.5 2.0\n 2 8.0 1.0\n\n stresses for time 1.0\n\n 1 3.0 4.0\n 2 225.0 6.0 L\n 3 409.0 7.0\n";
        assertEquals(
                new Series(
                        Map.of("anchor", "stresses for time", "offset", "2", "block", "true", "field", "2"),
                        Map.of("field", "1"),
                        3,
                        1),
                at(text, "225.0").orElseThrow());
        assertEquals("all", at(text + text, "225.0").orElseThrow().keys().get("block"));
    }

    @Test
    void aHeadingThatAlsoStandsElsewhereIsPassedOver() {
        assertEquals(
                "Stresses",
                at("value\nnone\nStresses\nvalue\n1 2.5\n2 3.5\n", "3.5")
                        .orElseThrow()
                        .keys()
                        .get("anchor"));
    }

    @Test
    void eachFormatHasItsOwnRule() {
        assertEquals(
                new Series(Map.of("column", "T"), Map.of("column", "t"), 2, 1),
                at("t,T\n0,20.5\n1,30\n", "20.5").orElseThrow());
        assertEquals(
                new Series(Map.of("pointer", "/s"), Map.of(), 3, 1),
                at("{\"s\": [1, 2.5, 3]}", "2.5").orElseThrow());
        assertEquals(
                new Series(Map.of("field", "2"), Map.of("field", "1"), 2, 1),
                at("0 20.5\n1 30\n", "20.5").orElseThrow());
        assertEquals(
                2, at("peak = 4.5\nsolved\npeak = 3\n", "4.5").orElseThrow().count());
        assertEquals(Optional.empty(), at("mass = 2\npeak = 4.5\n", "4.5"));
    }

    @Test
    void aCurveRunsAlongTheFirstNumberOfItsLines() {
        assertEquals(
                Map.of("anchor", "# t T", "offset", "1", "block", "true", "field", "2", "along", Map.of("field", "1")),
                at("# t T\n0 20.5\n1 30\n", "20.5").orElseThrow().curveRule().orElseThrow());
        assertEquals(
                Map.of("regex", "^\\s*t\\s*=\\s*({number})"),
                at("t = 0 T = 20.5\nt = 1 T = 30\n", "20.5").orElseThrow().along());
        assertEquals(
                Optional.empty(), at("t,T\n0.5,20\n1,30\n", "0.5").orElseThrow().curveRule());
    }
}
