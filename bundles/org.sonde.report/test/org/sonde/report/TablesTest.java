package org.sonde.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Detail;

/** The tables that the terminal, the report and the views share. */
class TablesTest {
    private static final RunTable RUNS = new RunTable(
            new Variables(
                    InputSpace.of(List.of(Input.ranged("x", "mm", 0, 20, false))), List.of(new Output("y", "MPa"))),
            Set.of());
    private static final Run DONE = Run.pending(1, new double[] {10}).done(1.23456789);
    private static final Run FAILED = Run.pending(2, new double[] {9}).failed("It diverged.");

    private static DetailText detail(boolean sideways) {
        return DetailText.of(new Detail(
                "key",
                "Title",
                "",
                Stream.of(
                                Detail.Kind.TEXT,
                                Detail.Kind.NUMBER,
                                Detail.Kind.SETTING,
                                Detail.Kind.FRACTION,
                                Detail.Kind.SHARE)
                        .map(kind -> Detail.Column.of(kind.name(), kind.name(), kind))
                        .toList(),
                List.of(
                        List.of("a", 0.123456789, 0.123456789, 0.123456789, 0.126),
                        List.of("longer", 2.0, 2.0, 1.0, 1.0)),
                sideways));
    }

    private static List<String> cells(Run run) {
        return IntStream.range(0, RUNS.header().size())
                .mapToObj(column -> RUNS.text(run, column))
                .toList();
    }

    @Test
    void eachKindOfNumberHasItsDigitsAndIsAlignedRight() {
        assertEquals(
                List.of(
                        "TEXT    NUMBER   SETTING  FRACTION  SHARE",
                        "a       0.1235  0.123457     0.123    13%",
                        "longer   2.000         2     1.000   100%"),
                detail(false).lines());
    }

    @Test
    void aSidewaysTableHasARowForEachColumn() {
        assertEquals(
                List.of(
                        "TEXT             a  longer",
                        "NUMBER      0.1235   2.000",
                        "SETTING   0.123457       2",
                        "FRACTION     0.123   1.000",
                        "SHARE          13%    100%"),
                detail(true).lines());
    }

    @Test
    void aRunShowsItsOutputsOrItsCause() {
        assertEquals(List.of("Run", "State", "x (mm)", "y (MPa)", "Cause"), RUNS.header());
        assertEquals(List.of("1", "done", "10", "1.234568", ""), cells(DONE));
        assertEquals(List.of("2", "failed", "9", "", "It diverged."), cells(FAILED));
    }

    @Test
    void runsSortByValueWithMissingValuesLast() {
        assertEquals(
                List.of(FAILED, DONE),
                Stream.of(DONE, FAILED).sorted(RUNS.order(2)).toList());
        assertEquals(
                List.of(DONE, FAILED),
                Stream.of(FAILED, DONE).sorted(RUNS.order(3)).toList());
    }
}
