package org.sonde.study.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.study.InStudyFolder;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/** Tables as engineers keep them, and user cases 26, 28 and 29. */
class EngineersTablesTest extends InStudyFolder {
    private static final String STUDY = """
            inputs: [{name: load, unit: N, law: uniform, range: [900, 2200]}, {name: width, unit: mm, range: [20, 50]}]
            outputs: [{name: stress, unit: N/mm2}]
            runs: runs.csv
            goal: {type: excursion-set, output: stress, above: 800}
            """;
    private static final String ROWS = "1200,20.5,711.68\n1850,24,2234.03\n950,29.5,249.51\n";

    private Study read(String table) throws IOException {
        write("runs.csv", table.replace("\\n", "\n").replace("ROWS", ROWS));
        writeStudy(STUDY);
        return study();
    }

    private static void assertHasTheRuns(Study study) {
        assertEquals(
                ROWS,
                study.givenRuns().stream()
                        .map(run -> DoubleStream.concat(Arrays.stream(run.inputs()), Arrays.stream(run.outputs()))
                                .mapToObj(value -> BigDecimal.valueOf(value)
                                        .stripTrailingZeros()
                                        .toPlainString())
                                .collect(Collectors.joining(",", "", "\n")))
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            load [N],width (mm),stress [N/mm²]\\nROWS                | ``
            load / N,width_mm,stress in N/mm^2\\nROWS                | ``
            load,width,stress\\nN,[mm],N/mm2\\nROWS                  | ``
            load [N] width [mm] stress\\n1200 20.5 711.68\\n1850 24 2234.03\\n950 29.5 249.51 | ``
            load,width,stress\\n"1,200",20.5,711.68\\n"1,850",24,"2,234.03"\\n950,29.5,249.51 | ``
            load;width;stress\\n1.200;20,5;711,68\\n1.850;24;2.234,03\\n950;29,5;249,51       | ``
            load,width,stress\\n"1,200",20.5,711.68\\n"1,850",24,2234.03\\n950,29.5,249.51    | '1,200' is read as 1200
            load,width,stress,note\\nROWS4000,74,3195.22,Total       | runs.csv:5: This row sums up others, as 'Total'
            load,width,stress,note\\nROWS1333.3,24.67,1065.07,Mean\\nMax,,2234.03 | runs.csv:6: This row sums up
            1200 20.5 711.68\\n1850 24 2234.03\\n950 29.5 249.51     | taken to be load, width, stress
            1 NO_ID 1200 20.5 711.68\\n2 NO_ID 1850 24 2234.03\\n3 NO_ID 950 29.5 249.51 | no header
            """)
    void theRunsAreRead(String table, String warning) throws IOException {
        Study study = read(table);
        assertHasTheRuns(study);
        assertEquals(warning.isEmpty(), study.warnings().isEmpty(), study.warnings()::toString);
        assertContains(study.warnings().toString(), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            load [kN],width,stress\\nROWS            | runs.csv:1: The unit of 'load' is 'kN' here, and 'N' in the study
            load,width,stress\\nN,Mm,N/mm2\\nROWS    | runs.csv:2: The unit of 'width' is 'Mm' here
            load,width,stress\\nROWS1000,30,         | or 'fail' if the run gave no result
            """)
    void whatMayBeWrongIsRefused(String table, String message) {
        assertBadInput(() -> read(table), message);
    }

    @Test
    void aLoadCaseCalledMaxIsARunAndARowFarOutsideDrawsAWarning() throws IOException {
        Study study = read("load,width,stress,case\nROWS2200,50,900,max\n9000,30,inf,\n");
        assertEquals(
                List.of(Run.State.DONE, Run.State.FAILED),
                study.givenRuns().stream().skip(3).map(Run::state).toList());
        assertContains(study.warnings().toString(), "runs.csv:6: This row lies far outside", "'load' is 9000");
    }

    @Test
    void readingStopsAtTheRowPastTheLimit() {
        assertBadInput(
                () -> read("load,width,stress\n" + "1,2,3\n".repeat(50_000) + "\0"),
                "runs.csv:10002:",
                "at most 10000 runs");
    }

    @Test
    void aHeaderMayFollowManyTitles() throws IOException {
        assertHasTheRuns(read("A title\n".repeat(500) + "load,width,stress\nROWS"));
        assertBadInput(
                () -> read("A title\n".repeat(10_500) + "load,width,stress\nROWS"), "within the first 10000 lines");
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatHasTheColumns() throws IOException {
        Files.copy(
                Path.of(System.getProperty("sonde.root"), "bundles/org.sonde.cli.tests/fixtures/runs.xlsx"),
                folder.resolve("runs.xlsx"));
        writeStudy(STUDY.replace("runs.csv", "runs.xlsx"));
        assertHasTheRuns(study());
        assertContains(study().warnings().toString(), "runs.xlsx:8: This row sums up others");
        Files.write(folder.resolve("runs.xlsx"), Arrays.copyOf(Files.readAllBytes(folder.resolve("runs.xlsx")), 2000));
        assertBadInput(this::study, "cannot be read as an .xlsx workbook");
    }

    @Test
    void aTabInQuotesIsKeptAndOneOutsideIsABlank() {
        StudyText text = new StudyText(file(), "a:\t'y:\t(\\S+)\u00a0 '\t# c\nb:\u00a0\"y:\t\"\nc: |\n  y:\t1\n");
        assertEquals(
                List.of("y:\t(\\S+)\u00a0 ", "y:\t", "y:\t1\n"),
                Stream.of("a", "b", "c").map(key -> text.word(Route.of(key))).toList());
    }

    @Test
    void mergesInfinityNoBreakSpacesAndLongStudiesAreRead() throws IOException {
        writeStudy("# a comment\n".repeat(300_000) + """
                inputs:
                \u00a0\u00a0- &usual {name: a, law: normal, mean:\u00a01, sd: 2, truncate: [0, .inf]}
                  - {<<: *usual, name: b, truncate: [-.inf, 5]}
                outputs: [{name: y}]
                goal: {type: failure-probability, output: y, above: 1}
                """);
        List<Input> inputs = study().variables().space().inputs();
        assertTrue(inputs.get(0).lower() >= 0
                && inputs.get(1).lower() < 0
                && inputs.get(1).upper() <= 5);
        writeStudy(SMALL_STUDY.replace("above: 4", "above: .inf"));
        assertBadInput(() -> study().plan(), "'.inf', which is not finite");
    }
}
