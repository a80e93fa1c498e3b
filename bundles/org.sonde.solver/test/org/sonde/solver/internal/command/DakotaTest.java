package org.sonde.solver.internal.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.options.Settings;
import org.sonde.solver.RunFailedException;

/** Drivers that were made for Dakota. */
class DakotaTest {
    private SolverFolder files;

    @BeforeEach
    void createFolder(@TempDir Path temporary) throws IOException {
        files = SolverFolder.in(temporary);
    }

    private double[] run(String driver, String format) throws IOException, RunFailedException, InterruptedException {
        DakotaAdapter adapter = new DakotaAdapter();
        Map<String, Object> settings = new HashMap<>(Map.of("command", List.of(files.script(driver), "own")));
        if (!format.isEmpty()) {
            settings.put("parameters-format", format);
        }
        Variables variables = new Variables(
                InputSpace.of(
                        List.of(Input.ranged("width", "", 0, 0.5, false), Input.ranged("load", "", -1300, 0, false))),
                List.of(new Output("stress", ""), new Output("mass", "")));
        return files.run(adapter.create(Settings.of(adapter, settings), variables), 0.25, -1200);
    }

    private List<String> parameters() throws IOException {
        return Files.readAllLines(files.runFolder().resolve("params.in"));
    }

    @Test
    void aDriverGetsTheStandardFile() throws Exception {
        assertArrayEquals(
                new double[] {1, 2},
                run(
                        "test \"$* $DAKOTA_RESULTS_FILE\" = \"own $DAKOTA_PARAMETERS_FILE results.out results.out\" && echo 1 2 > $3",
                        ""));
        assertEquals(
                Stream.of(
                                "                     2 variables",
                                " 2.500000000000000e-01 width",
                                "-1.200000000000000e+03 load",
                                "                     2 functions",
                                "                     1 ASV_1:stress",
                                "                     1 ASV_2:mass",
                                "                     2 derivative_variables",
                                "                     1 DVV_1:width",
                                "                     2 DVV_2:load",
                                "                     0 analysis_components",
                                "                     1 eval_id",
                                "                     0 metadata")
                        .map(line -> " ".repeat(21) + line)
                        .toList(),
                parameters());
    }

    @Test
    void orTheApreproFile() throws Exception {
        run("echo 1 2 > $3", "aprepro");
        assertEquals(
                " ".repeat(20) + "{ width           =  2.500000000000000e-01 }",
                parameters().get(1));
        assertEquals(
                " ".repeat(20) + "{ DAKOTA_EVAL_ID  =                      1 }",
                parameters().get(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0D+01 f1 2 f2", "2 mass 10 stress", "10 2 [ 0.5 1 ] [ 2 3 ]"})
    void resultsAreReadAsDakotaReadsThem(String results) throws Exception {
        assertArrayEquals(new double[] {10, 2}, run("echo '" + results + "' > $3", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FAILURE   | reported a failure
            10 stress | has 1 values
            10 2 3    | more than 2 values
            10 nan    | is not a finite number, in results.out, line 1
            1,5 2     | is not a finite number
            """)
    void otherResultsFailTheRun(String results, String cause) {
        String message = assertThrows(RunFailedException.class, () -> run("echo '" + results + "' > $3", ""))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
