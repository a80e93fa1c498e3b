package org.sonde.solver.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.options.BadInputException;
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
    @ValueSource(strings = {"{widht}", "{width", "{width +}", "{}"})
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
