package org.sonde.study.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Run;
import org.sonde.study.InStudyFolder;
import org.sonde.study.file.Checked;

/** The recipes as the manual prints them: user cases 74 to 76. Only ngspice is the real program. */
@Timeout(60)
class RecipesTest extends InStudyFolder {
    /** The code blocks under a heading. */
    private static List<String> blocks(String heading) throws IOException {
        String page = Files.readString(Path.of(System.getProperty("sonde.root"), "docs/how-to/recipes.md"));
        return Pattern.compile("(?s)```\\w*\n(.*?)```")
                .matcher(page.split("\n## " + heading + "\n", -1)[1].split("\n## ", -1)[0])
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** One run at x = 1. */
    private Run trial(String output, String solver) throws IOException, InterruptedException {
        writeStudy("""
                inputs: [{name: x, law: normal, mean: 1, sd: 0.1}]
                outputs: [{name: %1$s}]
                goal: {type: failure-probability, output: %1$s, above: 4}
                """.formatted(output) + solver.replaceAll("\\[(abaqus|nastran|blockMesh|icoFoam)", "[./$1"));
        return Checked.of(study(), true)
                .executor()
                .orElseThrow()
                .runOnce(
                        Run.pending(1, new double[] {1}),
                        Files.createTempDirectory(folder, "run").resolve("trial"));
    }

    private static void assertGives(double value, double tolerance, Run run) {
        assertEquals(Run.State.DONE, run.state(), run.cause());
        assertEquals(value, run.outputs()[0], tolerance);
    }

    private static String abaqusTable(String type, String greatest) {
        return """
                 THE FOLLOWING TABLE IS PRINTED AT THE INTEGRATION POINTS FOR ELEMENT TYPE %s AND ELEMENT SET
                 PART

                    ELEMENT  PT FOOT-       MISES
                                NOTE

                           1   1         12.50
                           2   1         %2$s

                 MAXIMUM           %2$s   \s
                 ELEMENT               2

                 MINIMUM           12.50
                 ELEMENT               1

                """.formatted(type, greatest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"310.5 98.10 120.0", "98.10 3.1050E+02 120.0", "98.10 120.0 310.5"})
    void abaqusGivesTheGreatestStressOfAllElementTypes(String maxima) throws Exception {
        String[] each = maxima.split(" ", -1);
        writeScript(
                "abaqus",
                "echo ' THE ANALYSIS HAS COMPLETED SUCCESSFULLY' >part.sta; cat >part.dat <<END\n"
                        + abaqusTable("C3D8R", each[0]) + abaqusTable("C3D6", each[1]) + abaqusTable("S4R", each[2])
                        + "       NODE FOOT-  RF1   RF2\n\n MAXIMUM   9000.   15.00\n AT NODE   4   7\nEND");
        assertGives(
                310.5,
                0,
                trial(
                        "stress",
                        "solver:\n  type: command\n"
                                + blocks("CalculiX or Abaqus").get(1)));
    }

    private Run nastran(String message) throws Exception {
        write("part.bdf.tmpl", "FORCE   1       2               {x}\n");
        writeScript("nastran", """
                cat >part.f06 <<END
                %s
                      POINT ID.   TYPE          T1             T2             T3             R1
                             1      G      0.0            0.0            1.000000E-03   0.0
                             2      G      0.0            0.0           -2.500000E-03   0.0
                1                                        * * * END OF JOB * * *
                END""".formatted(message));
        return trial("sag", blocks("Nastran").get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"     IF THE FLAG IS FATAL, THE RUN IS STOPPED", "   12   TITLE = NON-FATAL BUCKLING"})
    void aNastranRunMayPrintTheWordFatal(String line) throws Exception {
        assertGives(2.5e-3, 0, nastran(line));
    }

    @ParameterizedTest
    @ValueSource(strings = {" *** USER FATAL MESSAGE 601 (IFP1D)", "0*** SYSTEM FATAL MESSAGE 6225"})
    void aFatalMessageFailsIt(String line) throws Exception {
        assertContains(nastran(line).cause(), "The solver wrote 'FATAL MESSAGE'");
    }

    private Run openFoam(String log, String probe) throws Exception {
        write("case/system/controlDict", blocks("OpenFOAM").get(0));
        write("U.tmpl", "movingWall { value uniform (<<x>> 0 0); }\n");
        writeScript("blockMesh", "true");
        writeScript(
                "icoFoam",
                "mkdir -p postProcessing/probe/0; printf '" + probe + "' >postProcessing/probe/0/U; printf '" + log
                        + "End\\n'");
        return trial("u", blocks("OpenFOAM").get(1));
    }

    /** The headings are those of v1912 and of v2412. */
    @ParameterizedTest
    @ValueSource(strings = {"#       Probe             0\\n#        Time", "# Time        0"})
    void openFoamGivesTheProbesLastValue(String heading) throws Exception {
        assertGives(
                0.023445,
                0,
                openFoam(
                        "",
                        "# Probe 0 (0.05 0.08 0.005)\\n" + heading
                                + "\\n0.005  (-0.07 0.005 0)\\n0.5  (0.023445 0.0379 0)\\n"));
    }

    @Test
    void aProbeOutsideTheMeshFailsTheRun() throws Exception {
        Run run = openFoam(
                "    Did not find location (0.5 0.08 0.005) in any cell.\\n", "0.5  (-1e+300 -1e+300 -1e+300)\\n");
        assertContains(run.cause(), "Did not find location");
    }

    /** The gain of this filter is -3 dB at √(10^0.3 − 1) / (2π R C). */
    @Test
    void ngspiceMeasuresAnAcAnalysis() throws Exception {
        require("ngspice");
        write(
                "filter.cir.tmpl",
                "Low-pass\nV1 in 0 DC 0 AC 1\nR1 in out {x}k\nC1 out 0 100n\n"
                        + blocks("SPICE").get(0) + ".end\n");
        assertGives(
                Math.sqrt(Math.pow(10, 0.3) - 1) / (2 * Math.PI * 1e-4),
                0.5,
                trial("corner", blocks("SPICE").get(1)));
    }
}
