package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them, and files that are damaged. */
class SavedFilesTest extends InWorkspace {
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
    private static final String EXPORTED = "run,state,côté,y,cause\n1,done,-1.5,0.25,\n2,done,1.125,1250.5,\n";

    private Workspace.Outcome export(String study, String runs, String charset) throws IOException {
        Files.write(workspace.folder().resolve("runs.csv"), runs.getBytes(charset));
        return sonde("export", Files.write(workspace.folder().resolve("my.study.yaml"), study.getBytes(charset)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void anyEncodingAndLineEnd(String charset) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertEquals(
                    EXPORTED,
                    export(STUDY.replace("\n", end), RUNS.replace("\n", end), charset)
                            .succeeded()
                            .out());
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
        assertEquals(EXPORTED, export(STUDY, runs, "UTF-8").succeeded().out());
    }

    @Test
    void anyLetterCaseTabsAndDecimalCommasInAStudy() throws IOException {
        String study = STUDY.replace("inputs:\n  - name", "Inputs:\n- Name")
                .replace("\n    ", "\n\t\t")
                .replace("law: normal", "LAW:\tNormal")
                .replace("0.5", "0,5")
                .replace("type: failure-probability, output: y", "Type: Failure-Probability, output: Y");
        assertEquals(EXPORTED, export(study, RUNS, "UTF-8").succeeded().out());
        sonde("check", workspace.study(study)).succeeded();
    }

    @Test
    void whatReadsTwoWaysIsRefused() throws IOException {
        export(STUDY, "côté,y\n0.5,\"1,250\"\n", "UTF-8").assertStopped(2, "runs.csv:2:", "may group thousands");
        export(STUDY, "côté;y\n0,5;1.250\n", "UTF-8").assertStopped(2, "runs.csv:2:", "may group thousands");
        export(STUDY, "CÔTÉ,Côté,y\n1,2,3\n", "UTF-8").assertStopped(2, "two columns");
    }

    @Test
    @Timeout(20)
    void whatIsBeyondALimitIsRefusedAtOnce() throws IOException {
        export(STUDY, "côté,y\n" + "1,1\n".repeat(10_001), "UTF-8")
                .assertStopped(2, "runs.csv:10002:", "at most 10000");
        export(STUDY.replace("[{name: y}]", "[" + "{name: y}, ".repeat(1001) + "]"), RUNS, "UTF-8")
                .assertStopped(2, "more than 1000 outputs");
        export(STUDY + "model: " + "[".repeat(5000), RUNS, "UTF-8").assertStopped(2, "my.study.yaml:10:");
    }
}
