package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outputs that are curves: reading them, reducing them, and keeping them. */
class CurvesTest extends InWorkspace {
    private static final String STUDY = """
            inputs: [{name: a, law: uniform, range: [1, 3]}]
            outputs: [{name: T, along: time, along-unit: s}, {name: y}]
            solver:
              type: command
              command: [./solve.sh, '{a}']
              read:
                T: {file: out.csv, column: T, along: {column: t}}
                y: {formula: max(T)}
            goal: {type: failure-probability, output: y, above: 5.5}
            strategy: {budget: 6}
            """;
    private static final String TENT =
            "awk -v a=$1 'BEGIN { print \"t,T\"; print \"s,K\"; print \"0,0\"; print a \",\" 2 * a; print \"4,0\" }' > out.csv";

    private Workspace.Outcome trial(String file, String study) throws IOException {
        workspace.script("solve.sh", "printf '" + file + "' > out.csv");
        return Workspace.sonde("check", workspace.study(study), "--try", "--json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(T)                     | 4
            min(T)                     | -6
            integral(T)                | 0
            mean(T + time)             | 1.5
            at(T, a / 4)               | 2
            max(abs(T)) + max(a, 7)    | 13
            integral(max(T, 0))        | 6
            max(T / max(T)) + at(T, 2) | 0
            """)
    void aFormulaReducesACurve(String formula, double expected) throws IOException {
        JsonNode result = trial("t,T\\n0,0\\n1,4\\n3,-6\\n", STUDY.replace("max(T)", "'" + formula + "'"))
                .json();
        assertEquals(expected, result.at("/trial/outputs/y").asDouble(Double.NaN), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time temp\\n0 1\\n2 5\\n                       | field: 2, along: {field: 1}
            tab\\n0 9\\n1 9\\n\\ntab\\n0 1\\n2 5\\n          | anchor: tab, offset: 1, block: last, field: 2, along: {field: 1}
            Time = 0\\nT: 1\\nTime = 2\\nT: 5\\n            | anchor: T, along: {anchor: Time}
            {"t": [0, 2], "T": [1, 5]}                   | pointer: /T, along: {pointer: /t}
            t;T\\n2;5\\n0;1\\n                             | column: T, along: {column: t, falling: true}
            """)
    void aCurveIsReadFromTablesBlocksLinesAndLists(String file, String rule) throws IOException {
        JsonNode result = trial(
                        file,
                        STUDY.replace("column: T, along: {column: t}", rule).replace("max(T)", "integral(T)"))
                .json();
        assertEquals(6, result.at("/trial/outputs/y").asDouble());
    }

    @Test
    void commentsAndTitlesAreNoPoints() throws IOException {
        JsonNode result = trial(
                        "# 2 columns\\ntime temp\\n0 1\\n# restart\\n2 5\\n",
                        STUDY.replace("column: T, along: {column: t}", "field: 2, along: {field: 1}"))
                .json();
        assertEquals(5, result.at("/trial/outputs/y").asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            t,T\\n0,1\\n2,2\\n1,3\\n | The time of the curve 'T' goes backwards, from 2 to 1, in out.csv, line 4
            t,T\\n0,1\\n2,2\\n3       | The curve 'T' is cut short at its last row
            t,T\\n0,1\\n              | it has only one value of time
            t,T\\n0,1\\n2,2\\n         | it has 2 points from 0 to 2 in out.csv, and time must reach 4
            t,T\\n0,1\\n1,nan\\n4,2\\n | 'nan', which is not a finite number, in out.csv, line 3
            u,T\\n0,1\\n4,2\\n         | the column 't' for the time of 'T'
            """)
    void aBadCurveFailsItsRunWithTheCause(String file, String cause) throws IOException {
        Workspace.Outcome outcome = trial(file, STUDY.replace("{column: t}", "{column: t, reach: 4}"));
        assertEquals(1, outcome.code());
        Workspace.assertContains(outcome.out(), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            max(T)                 | T * 2        | it gives a curve, and the output is a number
            max(T)                 | mean(a)      | mean takes a curve
            max(T)                 | max(T +* 1)  | at character 8
            output: y              | output: T    | 'T' is a curve, and a number is needed
            , along: {column: t}   | ""           | does not say where its time is
            along: time            | along: a     | which is taken
            , along: time, along-unit: s | ""     | that output is not a curve
            """)
    void aMistakeInTheStudyIsRefused(String old, String written, String cause) throws IOException {
        trial("", STUDY.replace(old, written)).assertStopped(2, "my.study.yaml:", cause);
    }

    @Test
    void theJournalKeepsCurvesForAFormulaThatIsAddedAfterTheirFilesAreGone() throws IOException {
        workspace.script("solve.sh", TENT);
        String study = STUDY.replace("type: command", "type: command\n  keep: [nothing]");
        Answer.of(workspace, study);
        Path file = workspace.study(study.replace("{name: y}", "{name: y}, {name: area}")
                .replace("    y: {", "    area: {formula: integral(T)}\n    y: {"));
        Workspace.sonde("run", file, "--reread").succeeded();
        Workspace.Outcome runs = Workspace.sonde("export", file);
        assertArrayEquals(Arrays.stream(runs.numbers("a")).map(a -> 4 * a).toArray(), runs.numbers("area"), 1e-4);
        Workspace.Outcome points = Workspace.sonde("export", file, "--curve", "T");
        assertEquals(18, points.numbers("time").length);
        assertEquals(runs.numbers("y")[0], points.numbers("T")[1]);
    }

    @Test
    void aCurveThatEndsBeforeTheOthersIsNamed() throws IOException {
        workspace.script("solve.sh", TENT + "\ncase $PWD in *0003) sed -i.old '$d' out.csv;; esac");
        Workspace.assertContains(
                Answer.of(workspace, STUDY).warnings(), "The curve 'T' is cut short in run 3", "most end at 4");
    }

    @Test
    void aRunMadeByHandNamesTheFileOfItsCurve() throws IOException {
        Path study = workspace.study(STUDY);
        workspace.write("one.csv", "time [s];T\n0;1,5\n2;3\n");
        Workspace.sonde("tell", study, workspace.write("told.csv", "a,y,T\n2,3,one.csv\n"))
                .succeeded();
        assertArrayEquals(
                new double[] {1.5, 3},
                Workspace.sonde("export", study, "--curve", "T").numbers("T"));
    }
}
