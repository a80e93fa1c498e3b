package org.sonde.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.study.InStudyFolder;

/** Runs that the user makes: {@code ask} and {@code tell}. */
class ByHandTest extends InStudyFolder {
    private ByHand byHand;

    @BeforeEach
    void readStudy() throws IOException {
        writeStudy(WITHOUT_SOLVER);
        byHand = new ByHand(study(), state(), notes::add);
    }

    @AfterEach
    void close() {
        byHand.close();
    }

    private void tell(String table) throws IOException {
        byHand.tell(write("results.csv", table));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "x"})
    void aStudyConvergesByHandAndTellingTwiceChangesNothing(String key) throws IOException {
        for (List<Run> asked = byHand.ask(3); !asked.isEmpty(); asked = byHand.ask(3)) {
            StringBuilder table = new StringBuilder(key + ",y\n");
            for (Run run : asked) {
                double x = run.inputs()[0];
                table.append(key.equals("run") ? Integer.toString(run.number()) : Double.toString(x))
                        .append("," + (x + Math.pow(x, 3) / 4) + "\n");
            }
            tell(table.toString());
            List<Object> result = shown(status());
            String journal = Files.readString(journal());
            tell(table.toString());
            assertEquals(result, shown(status()));
            assertEquals(journal, Files.readString(journal()));
        }
        Result result = status();
        assertConvergedTo(0.02275, result);
        assertTrue(result.runs() < 30);
    }

    @Test
    void aRowMayFailWaitMissItsPointALittleOrBeARunOfItsOwn() throws IOException {
        double x = byHand.ask(3).get(2).inputs()[0];
        byHand.ask(1);
        assertContains(notes.toString(), "await a result: 3");
        tell("run,x,y,cause\n1,,FAIL,=rig broke\n2,,,\n3," + (x + 0.01) + ",5,\n,0.123,7,\n");
        assertEquals(
                List.of(Run.State.FAILED, Run.State.PENDING, Run.State.DONE, Run.State.PENDING, Run.State.DONE),
                states());
        assertEquals(x + 0.01, inputs(0).get(2));
        assertEquals("=rig broke", runs().get(0).cause());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    9,,1    | There is no run 9
    1,,2    | Run 1 has ended already, with y = 1.
    2,,4    | Run 2 has ended already
    3,,abc  | not a finite number
    3,100,1 | far from those of run 3, which are x =
    ,,1     | neither
    """)
    void aBadFileChangesNothing(String row, String cause) throws IOException {
        byHand.ask(3);
        tell("run,y\n1,1\n");
        String journal = Files.readString(journal());
        assertBadInput(() -> tell("run,x,y\n2,,3\n" + row + "\n"), "results.csv:3:", cause);
        assertEquals(journal, Files.readString(journal()));
    }
}
