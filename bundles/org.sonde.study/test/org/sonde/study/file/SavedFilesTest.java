package org.sonde.study.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.study.InStudyFolder;

/** Files as people save them, and files that are damaged. */
class SavedFilesTest extends InStudyFolder {
    private static final String STUDY = """
    name: Débit
    inputs:
      - name: côté
        law: normal
        mean: 0.5
        sd: 1
    outputs: [{name: y}]
    runs: runs.csv
    goal: {type: failure-probability, output: y, above: 4}
    """;
    private static final String RUNS = "côté,y\n-1.5,0.25\n1.125,1250.5\n";
    private static final List<Run> EXPECTED = List.of(
            Run.pending(1, new double[] {-1.5}).done(0.25),
            Run.pending(2, new double[] {1.125}).done(1250.5));

    private Study read(String study, String runs, String charset) throws IOException {
        Files.write(folder.resolve("runs.csv"), runs.getBytes(charset));
        Files.write(file(), study.getBytes(charset));
        return study();
    }

    private void assertReads(String study, String runs, String charset) throws IOException {
        Variables variables = read(study, runs, charset).variables();
        assertEquals(List.of("côté"), variables.space().names());
        assertEquals(List.of("y"), variables.outputNames());
        assertEquals(EXPECTED, runs());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void anyEncodingAndLineEnd(String charset) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertReads(STUDY.replace("\n", end), RUNS.replace("\n", end), charset);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFcôté;y\n-1,5;0,25\n1,125;1250,5\n", "sep=;\ny;côté;\n0.25;-1.5;\n1250.5;1.125;",
                        "côté\ty\n\u22121,5\t2,5E-01\n1,125\t1.250,5\n",
                "Tests of y, \"May\n\n,\n CÔTÉ , Y \n\n-1.5,0.25\n,\n# redone\n1.125,\"1,250.5\"\n",
                        "# côté y\n  -1.5   0.25\n1.125 1.2505D+03\n",
                        "côté,y\n\"-1,5\",\"0,25\"\n\"1,125\",\"1 250,5\"\n"
            })
    void anyLayoutOfATable(String runs) throws IOException {
        assertReads(STUDY, runs, "UTF-8");
    }

    @Test
    void anyLetterCaseTabsAndDecimalCommasInAStudy() throws IOException {
        String study = STUDY.replace("inputs:\n  - name", "Inputs:\n- Name")
                .replace("\n    ", "\n\t\t")
                .replace("law: normal", "LAW:\tNormal")
                .replace("0.5", "0,5")
                .replace("type: failure-probability, output: y", "Type: Failure-Probability, output: Y");
        assertReads(study, RUNS, "UTF-8");
        assertEquals(List.of(), Checked.of(study(), false).warnings());
    }

    @Test
    void whatReadsTwoWaysIsRefused() {
        assertBadInput(() -> read(STUDY, "côté,y\n1,\"1,250\"\n", "UTF-8"), "runs.csv:2:", "may group thousands");
        assertBadInput(() -> read(STUDY, "côté;y\n1;1.250\n2;950\n", "UTF-8"), "runs.csv:2:", "may group thousands");
        assertBadInput(() -> read(STUDY, "CÔTÉ,Côté,y\n1,2,3\n", "UTF-8"), "two columns");
    }

    @Test
    @Timeout(20)
    void whatIsBeyondALimitIsRefusedAtOnce() {
        assertBadInput(
                () -> read(STUDY, "côté,y\n" + "1,1\n".repeat(10_001), "UTF-8"), "runs.csv:10002:", "at most 10000");
        assertBadInput(
                () -> read(STUDY.replace("[{name: y}]", "[" + "{name: y}, ".repeat(1001) + "]"), RUNS, "UTF-8"),
                "more than 1000 outputs");
        assertBadInput(() -> read(STUDY + "model: " + "[".repeat(5000), RUNS, "UTF-8"), "my.study.yaml:10:");
    }

    @Test
    void aTabularFileOfDakotaGivesRuns() throws IOException {
        read(
                """
                inputs: [{name: width, range: [0, 0.5]}, {name: load, law: normal, mean: -1200, sd: 1}]
                outputs: [{name: stress}, {name: mass}]
                runs: runs.csv
                goal: {type: excursion-set, output: stress, above: 0.4}
                """,
                "%eval_id interface   width  load stress mass \n1        NO_ID  0.1 -1200   3e-1  2 \n2  NO_ID 0.2 -1201 nan nan\n",
                "UTF-8");
        assertEquals(List.of(Run.State.DONE, Run.State.FAILED), states());
        assertArrayEquals(new double[] {0.3, 2}, runs().get(0).outputs());
        assertArrayEquals(new double[0], runs().get(1).outputs());
    }
}
