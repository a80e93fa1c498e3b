package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code ask} and {@code tell}. */
class ByHandTest extends InWorkspace {
    private Path study;

    @BeforeEach
    void writeStudy() throws IOException {
        study = workspace.study(Workspace.SMALL_STUDY.replaceFirst("solver: .*\n", ""));
    }

    private Workspace.Outcome tell(String table) throws IOException {
        return sonde("tell", study, workspace.write("results.csv", table), "--json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "x"})
    void aStudyConvergesByHandAndTellingTwiceChangesNothing(String key) throws IOException {
        for (Workspace.Outcome asked = sonde("ask", study, "-n", 3);
                !asked.column("x").isEmpty();
                asked = sonde("ask", study, "-n", 3)) {
            List<String> keys = asked.column(key);
            double[] x = asked.numbers("x");
            String table = IntStream.range(0, x.length)
                    .mapToObj(i -> keys.get(i) + "," + (x[i] + Math.pow(x[i], 3) / 4) + "\n")
                    .collect(Collectors.joining("", key + ",y\n", ""));
            String result = tell(table).succeeded().out();
            String journal = Files.readString(workspace.journal());
            assertEquals(result, tell(table).succeeded().out());
            assertEquals(journal, Files.readString(workspace.journal()));
        }
        assertTrue(new Answer(sonde("status", study, "--json").json())
                        .assertSettledOn(0.02275)
                        .runs()
                < 30);
    }

    @Test
    void aRowMayFailWaitMissItsPointALittleOrBeARunOfItsOwn() throws IOException {
        double[] x = sonde("ask", study, "-n", 3).numbers("x");
        assertContains(sonde("ask", study).err(), "await a result: 3");
        tell("run,x,y,cause\n1,,FAIL,=rig broke\n2,,,\n3," + (x[2] + 0.01) + ",5,\n,0.123,7,\n")
                .succeeded();
        Workspace.Outcome runs = sonde("export", study);
        assertEquals(List.of("failed", "pending", "done", "pending", "done"), runs.column("state"));
        assertEquals(x[2] + 0.01, runs.numbers("x")[2]);
        assertEquals("'=rig broke", runs.column("cause").get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    9,,1    | There is no run 9
    1,,2    | Run 1 has ended already
    2,,4    | Run 2 has ended already
    3,,abc  | not a finite number
    3,100,1 | far from those of run 3
    ,,1     | neither
    """)
    void aBadFileChangesNothing(String row, String cause) throws IOException {
        sonde("ask", study, "-n", 3).succeeded();
        tell("run,y\n1,1\n").succeeded();
        String journal = Files.readString(workspace.journal());
        tell("run,x,y\n2,,3\n" + row + "\n").assertStopped(2, "results.csv:3:", cause);
        assertEquals(journal, Files.readString(workspace.journal()));
    }
}
