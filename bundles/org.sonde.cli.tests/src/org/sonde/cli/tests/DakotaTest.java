package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drivers and tables that were made for Dakota. */
class DakotaTest extends InWorkspace {
    private Path study(String driver, String keys) throws IOException {
        workspace.script("driver", driver);
        return workspace.study("""
    inputs: [{name: width, range: [0, 0.5]}, {name: load, law: normal, mean: -1200, sd: 1}]
    outputs: [{name: stress}, {name: mass}]
    solver: {type: dakota, command: [./driver, own], %s}
    goal: {type: excursion-set, output: stress, above: 0.4}
    """.formatted(keys));
    }

    private List<String> parameters() throws IOException {
        return Files.readAllLines(workspace.state().resolve("trial/params.in"));
    }

    @Test
    void aDriverGetsTheStandardFile() throws IOException {
        Path study = study(
                "test \"$* $DAKOTA_RESULTS_FILE\" = \"own $DAKOTA_PARAMETERS_FILE results.out results.out\" && echo 1 2 > $3",
                "");
        assertContains(sonde("check", "--try", study).succeeded().out(), "stress = 1", "mass = 2");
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
    void orTheApreproFile() throws IOException {
        sonde("check", "--try", study("echo 1 2 > $3", "parameters-format: aprepro"))
                .succeeded();
        assertEquals(
                " ".repeat(20) + "{ width           =  2.500000000000000e-01 }",
                parameters().get(1));
        assertEquals(
                " ".repeat(20) + "{ DAKOTA_EVAL_ID  =                      1 }",
                parameters().get(10));
    }

    @Test
    void aWholeStudyRunsThroughADriver() throws IOException {
        Workspace.require("awk");
        Path study = study("awk '$2 == \"width\" { print $1, \"stress\" } $2 == \"eval_id\" { print $1 }' $2 > $3", "");
        new Answer(sonde("run", study, "--json").json()).assertSettledOn(0.2);
        assertArrayEquals(
                sonde("export", study).numbers("run"), sonde("export", study).numbers("mass"));
        assertEquals(
                sonde("export", study).column("width"), sonde("export", study).column("stress"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    1.0D+01 f1 2 f2        | stress = 10
    2 mass 10 stress       | stress = 10
    10 2 [ 0.5 1 ] [ 2 3 ] | mass = 2
    FAILURE                | reported a failure
    10 stress              | has 1 values
    10 2 3                 | more than 2 values
    10 nan                 | is not a finite number, in results.out, line 1
    1,5 2                  | is not a finite number
    """)
    void resultsAreReadAsDakotaReadsThem(String results, String shown) throws IOException {
        assertContains(
                sonde("check", "--try", study("echo '" + results + "' > $3", ""))
                        .out(),
                shown);
    }

    @Test
    void aTabularFileGivesRuns() throws IOException {
        Path study = study("", "");
        workspace.study(Files.readString(study) + "runs: tabular.dat\n");
        workspace.write(
                "tabular.dat",
                "%eval_id interface   width  load stress mass \n1        NO_ID  0.1 -1200   3e-1  2 \n2  NO_ID 0.2 -1201 nan nan\n");
        assertEquals(List.of("done", "failed"), sonde("export", study).column("state"));
        assertEquals(List.of("0.3", ""), sonde("export", study).column("stress"));
    }
}
