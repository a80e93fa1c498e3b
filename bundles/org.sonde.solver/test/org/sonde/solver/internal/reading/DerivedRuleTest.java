package org.sonde.solver.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.wiring.DerivedRule;
import org.sonde.solver.wiring.Excerpt;
import org.sonde.solver.wiring.NumberSpan;

/** A rule is derived from one file, and then reads others in which the digits, signs and widths differ. */
class DerivedRuleTest {
    private static final List<String> PRINTED =
            List.of("5.061126E+00", "-1.25E-103", "7.", "-12345.678", ".5", "0.5771964-104", "1.0D+03", "42");

    @TempDir
    Path folder;

    private Map<String, String> derive(String layout) throws IOException {
        String text = layout.replace("#", "1.5E+00");
        Excerpt file = Excerpt.read(Files.writeString(folder.resolve("out"), text.replace("@", "2.5E+00")), 10_000);
        return DerivedRule.of(
                        file,
                        NumberSpan.at(file.text(), text.indexOf('@') + 1, text.indexOf('@') + 1)
                                .orElseThrow())
                .orElseThrow();
    }

    private double read(Map<String, String> rule, String text) throws IOException, RunFailedException {
        return new RuleReader(folder).read(rule, text);
    }

    /** In a layout, @ is the selected number and # any other. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                " displacements for set TIP and time # \n\n  311 # # @\n",
                "max stress (S11) = @ MPa\nmin stress (S11) = # MPa\n",
                "iteration 1 residual #\r\niteration 2 residual @\r\n",
                "t,u,v\n#,#,#\n#,@,#\n",
                "1 # #\n2 # @\n3 # #\n",
                "# #\n@ #\n# #\n",
                "\"débit\": @, \"other\": #",
                "@"
            })
    void theRuleFindsTheSameNumberInWhateverFormItIsPrinted(String layout) throws IOException, RunFailedException {
        Map<String, String> rule = derive(layout);
        Random random = new Random(1);
        for (String wanted : PRINTED) {
            String others = Pattern.compile("#")
                    .matcher(layout)
                    .replaceAll(any -> " ".repeat(random.nextInt(3)) + (random.nextDouble() - 0.5));
            assertEquals(
                    PrintedNumbers.parse(wanted).orElseThrow(),
                    read(rule, others.replace("@", " ".repeat(random.nextInt(4)) + wanted)),
                    rule + " in " + others);
        }
    }

    @Test
    void theLastIterationIsFoundHoweverManyThereAre() throws IOException, RunFailedException {
        assertEquals(3, read(derive("step 1: #\nstep 2: @\n"), "step 1: 1.\nstep 2: 2.\nstep 10: 3.\n"));
    }

    @Test
    void fixedColumnsMayTouchWhenASignAppears() throws IOException, RunFailedException {
        assertEquals(-0.25, read(derive(" -1 7 # @ #\n"), " -1 7-1.0E+00-2.5E-01-3.0E+00\n"));
    }

    @Test
    void anOverflowFailsTheRunAndDoesNotFallBackOnAnEarlierLine() throws IOException {
        Map<String, String> rule = derive("u = #\nu = @\n");
        assertThrows(RunFailedException.class, () -> read(rule, "u = 1.0\nu = *******\n"));
        assertThrows(RunFailedException.class, () -> read(rule, "u = 1.0\nu = NaN\n"));
    }

    @Test
    void aFileOfAKnownShapeGetsTheRuleForThatShape() throws IOException, RunFailedException {
        assertEquals(Map.of("pointer", "/cases/1/a~1b"), derive("{\"cases\": [{\"a/b\": #}, {\"a/b\": @}]}"));
        assertEquals(Map.of("column", "u", "match", "1 of 2"), derive("t;u;v\n#;@;#\n#;#;#\n"));
        Map<String, String> rule = derive("iteration 1\n # #\n forces at time #\n\n # #\n # @\n # #\n");
        assertEquals(Map.of("anchor", "forces at time", "offset", "3", "field", "2"), rule);
        assertEquals(7, read(rule, "iteration 1\n 1 1\niteration 2\n 1 1\n forces at time 2\n\n 4 5\n 6 7\n 8 9\n"));
    }
}
