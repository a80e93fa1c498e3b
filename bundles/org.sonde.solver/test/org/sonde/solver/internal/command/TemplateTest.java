package org.sonde.solver.internal.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Located;
import org.sonde.options.Place;
import org.sonde.solver.RunFailedException;

class TemplateTest {
    private static final List<Input> INPUTS =
            List.of(Input.ranged("width", "", 0, 1, false), Input.ranged("n", "", 1, 9, true));
    private static final double[] VALUES = {0.5, 4};

    private static String fill(String template, NumberField field) throws RunFailedException {
        byte[] bytes = template.getBytes(StandardCharsets.ISO_8859_1);
        return new String(
                TemplateParser.file(bytes, Path.of("deck"), INPUTS, Delimiters.BRACES)
                        .fill(VALUES, field),
                StandardCharsets.ISO_8859_1);
    }

    @Test
    void fillsPlaceholdersAndLeavesEveryOtherByteAlone() throws RunFailedException {
        assertEquals(
                "é\r\n0.5,0.125 4 2.0 {x} a\\b {\n}",
                fill("é\r\n{width},{ width*0.25 } {n} {n*width} \\{x\\} a\\b {\n}", NumberField.FREE));
    }

    @Test
    void aFieldWidthKeepsTheColumns() throws RunFailedException {
        assertEquals("0.500000       4|", fill("{width}{n}|", new NumberField(Optional.of(8))));
    }

    @ParameterizedTest
    @CsvSource({
        "-0.09466145283577683, 8, -.094661",
        "-0.09466145283577683, 16, -.09466145283578",
        "210000, 8, 210000.0",
        "1.23456789e-12, 10, 1.2346E-12",
        "-1e-300, 8, -1.E-300",
        "99999999.6, 8, 1.0000E8",
        "0, 8, 0.000000"
    })
    void writesAsManyDigitsAsFit(double value, int width, String text) {
        assertEquals(Optional.of(text), new NumberField(Optional.of(width)).format(value, false));
    }

    @Test
    void aRoundedValueIsWrittenWithoutFurtherLoss() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            int width = NumberField.NARROWEST + random.nextInt(20);
            NumberField field = new NumberField(Optional.of(width));
            double rounded = field.rounded(value);
            assertEquals(width, field.format(value, false).orElseThrow().length());
            assertEquals(rounded, field.rounded(rounded));
            assertEquals(value, rounded, Math.abs(value) * 0.51 * Math.pow(10, 7 - width));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"{widht}", "{width", "{width +}", "{}", "{width:%s}", "{width:8.3f}"})
    void aBadPlaceholderIsRefusedAtItsLine(String placeholder) {
        BadInputException refusal =
                assertThrows(BadInputException.class, () -> fill("a\nb " + placeholder + "\n", NumberField.FREE));
        assertEquals(new Place(Path.of("deck"), 2), refusal.diagnostics().get(0).place());
    }

    @Test
    void anArgumentKeepsTheBracesOfAScript() throws RunFailedException {
        Template argument = TemplateParser.argument(
                new Located<>("BEGIN { print {width} } ${HOME} a{2} {print $1}", Place.NOWHERE),
                INPUTS,
                Delimiters.BRACES);
        assertEquals(
                "BEGIN { print 0.5 } ${HOME} a{2} {print $1}",
                new String(argument.fill(VALUES, NumberField.FREE), StandardCharsets.UTF_8));
    }

    /** The texts are those of the C library's printf. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
 %10.3E | -1234.5678 | "-1.235E+03"
 %12.4e | 9.99996e-5 | "  1.0000e-04"
 %-8.2f | 2.675      | "2.67    "
 %+08.2f | 3.14159   | +0003.14
 %#.0f  | 2.5        | 2.
 %g     | 100000     | 100000
 %g     | 1234567    | 1.23457e+06
 %.3G   | 0.00001    | 1E-05
 %.17g  | 0.1        | 0.10000000000000001
 %5d    | 42         | "   42"
 %1.3f  | 12.5       | 12.500
 """)
    void aFormatIsThatOfPrintf(String format, double value, String text) {
        assertEquals(Optional.of(text), PrintfFormat.parse(format).orElseThrow().format(value));
    }

    @Test
    void aValueThatWouldShiftTheColumnsFailsTheRun() throws RunFailedException {
        assertEquals(" 5.000E-01|4|  0.50", fill("{width:%10.3E}|{n:%d}|{width = 7 : %6.2f}", NumberField.FREE));
        assertThrows(RunFailedException.class, () -> fill("{width * 1e4:%6.2f}", NumberField.FREE));
    }

    @Test
    void theModelLearnsTheValueWritten() {
        for (Map.Entry<String, Double> written : Map.of(
                        "{width:%.2f} {width:%.4f} {width}",
                        0.12,
                        "{width * 1000:%8.0f}",
                        0.123,
                        "{1 / width:%d}",
                        0.125,
                        "{width} {width * 10:%d}",
                        0.12345,
                        "{floor(width * 10):%d}",
                        0.12345)
                .entrySet()) {
            Template template = TemplateParser.file(
                    written.getKey().getBytes(StandardCharsets.UTF_8), Path.of("deck"), INPUTS, Delimiters.BRACES);
            assertArrayEquals(
                    new double[] {written.getValue(), 4},
                    new Rounding(INPUTS, NumberField.FREE, template.placeholders()).asRun(new double[] {0.12345, 4}),
                    written.getKey());
        }
    }

    @Test
    void aRealKeepsItsPointInAFixedField() throws RunFailedException {
        assertEquals(
                "210000.04.0000002.0000002.000000       8       2       1",
                fill(
                        "{E = 210000.0}{n*1.0}{n*0.5}{n/2}{2*n}{int(n*0.5)}{round(width + 0.4)}",
                        new NumberField(Optional.of(8))));
    }

    /** User case 20. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "% if width > 1:\nA\n% else:\nB\n% end",
                "  %for i in range(3):\nA",
                "% if thick:\nA\n% end",
                "{%\nk = 2\n%}",
                "% setfmt('%5.2f')"
            })
    void dpreprosControlLinesAreRefused(String lines) {
        Diagnostic refusal = assertThrows(
                        BadInputException.class, () -> fill("title\n" + lines + "\n", NumberField.FREE))
                .diagnostics()
                .get(0);
        assertEquals(2, refusal.place().line());
        assertTrue(refusal.mend().contains("dprepro as a step"), refusal::mend);
    }

    @Test
    void commentsThatStartWithAPercentSignPass() throws RunFailedException {
        String comments =
                "% if the flow is supersonic (M > 1):\n% for use with SU2:\n% MACH_NUMBER= 0.8\n% if x > 1\n% for i = 1:10\n% end\n%% cell\n";
        assertEquals(comments + "0.5", fill(comments + "{width}", NumberField.FREE));
    }

    @Test
    void dpreprosDefaultsAndPowersWork() throws RunFailedException {
        assertEquals("0.5 3 1.5 0.25", fill("{width = 7} {k = 3} {k * width} {width**2}", NumberField.FREE));
    }

    @Test
    void otherDelimitersLeaveBracesAlone() throws RunFailedException {
        assertEquals(
                "a { b 0.5; } 1 <<n>>",
                new String(
                        TemplateParser.file(
                                        "a { b <<width>>; } <<n > 2>> \\<<n>>".getBytes(StandardCharsets.UTF_8),
                                        Path.of("deck"),
                                        INPUTS,
                                        new Delimiters("<<", ">>"))
                                .fill(VALUES, NumberField.FREE),
                        StandardCharsets.UTF_8));
    }
}
