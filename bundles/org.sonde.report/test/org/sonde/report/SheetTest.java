package org.sonde.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;

class SheetTest {
    private static final Sheet MIXED = new Sheet(
            List.of("run", "a, b", "cause"),
            List.of(List.of(1, -0.1, "It said \"no\"."), List.of(2, Optional.empty(), "two\nlines")));

    private static String print(Sheet sheet, boolean json) {
        StringWriter text = new StringWriter();
        sheet.print(new PrintWriter(text), json);
        return text.toString();
    }

    @Test
    void csvQuotesOnlyTheCellsThatNeedIt() {
        assertEquals("run,\"a, b\",cause\n1,-0.1,\"It said \"\"no\"\".\"\n2,,\"two\nlines\"\n", print(MIXED, false));
    }

    @Test
    void jsonHasNullForAMissingValue() {
        assertEquals(
                "{\"columns\":[\"run\",\"a, b\",\"cause\"],\"rows\":[[1,-0.1,\"It said \\\"no\\\".\"],[2,null,\"two\\nlines\"]]}",
                print(MIXED, true).strip());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@sum"})
    void textThatLooksLikeAFormulaIsEscapedInCsvOnly(String text) {
        Sheet sheet = new Sheet(List.of(text), List.of(List.of(text), List.of(-1.0)));
        assertEquals("'" + text + "\n'" + text + "\n-1.0\n", print(sheet, false));
        assertFalse(print(sheet, true).contains("'"));
    }

    @Test
    void pointsComeFirstAndKeepEveryDigit() {
        Points points = Points.of(2, List.of(new double[] {0.1 + 0.2, 1e-300}, new double[] {3, 4}));
        assertEquals(
                "a,b,row\n0.30000000000000004,1.0E-300,0\n3.0,4.0,1\n",
                print(
                        Sheet.of(
                                InputSpace.of(List.of(
                                        Input.ranged("a", "", 0, 9, false), Input.ranged("b", "", 0, 9, false))),
                                points,
                                Map.of("row", row -> row)),
                        false));
    }
}
