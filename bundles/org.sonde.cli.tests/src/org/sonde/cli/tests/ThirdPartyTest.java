package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sonde.cli.tests.Workspace.assertContains;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mistakes of others' contributions. Each stops the study under its bundle's name, and costs no run. */
class ThirdPartyTest extends InWorkspace {
    private Path study(String part, String fault) throws IOException {
        return workspace.study("""
                inputs: [{name: x, law: normal, mean: 0, sd: 1}]
                outputs: [{name: y}]
                solver: {type: test.faulty, fault: none}
                goal: {type: failure-probability, output: y, above: 2}
                model: {kernel: {type: test.faulty, fault: none}}
                strategy: {criterion: {type: test.faulty, fault: none}, initial: 6, budget: 7, stop: budget}
                """.replace(
                part + ": {type: test.faulty, fault: none", part + ": {type: test.faulty, fault: '" + fault + "'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solver    | null       | 0 | Solver.collect returned null.
            solver    | long       | 0 | wrong number of outputs: 2 in place of 1.
            solver    | elsewhere  | 0 | case, which is not the run's own.
            solver    | no-command | 0 | needs a program
            criterion | nan        | 6 | NaN for every candidate.
            criterion | short      | 6 | wrong number of scores: 1 in place of 2.
            criterion | wide       | 6 | wrong number of inputs a candidate
            criterion | throws     | 6 | IllegalStateException: No licence.
            kernel    | empty      | 0 | no kernel.
            kernel    | nan        | 6 | Kernel.correlations returned NaN.
            kernel    | short      | 6 | wrong number of correlations
            """)
    void aMistakeIsNamedAndTheFixedStudyGoesOn(String part, String fault, int runs, String words) throws IOException {
        Workspace.Outcome stopped = sonde("run", study(part, fault));
        assertEquals(1, stopped.code(), stopped.err());
        assertContains(stopped.err(), "The bundle org.sonde.cli.tests failed", words);
        assertFalse(stopped.err().contains("\tat "));

        Path fixed = study(part, "none");
        assertEquals(
                runs,
                sonde("export", fixed)
                        .out()
                        .lines()
                        .filter(line -> line.contains(",done,"))
                        .count());
        assertEquals(0, sonde("run", fixed).code());
        assertEquals(0.75, sonde("export", fixed).numbers("x")[6]);
    }

    @Test
    void aFileThatCannotBeReadStopsTheStudyAndIsNoFaultOfTheInputs() throws IOException {
        Path study = study("solver", "unreadable");
        assertContains(sonde("run", study).err(), "Cannot make the run", "mesh.dat: there is no such file");
        assertContains(sonde("export", study).out(), "1,pending");
    }

    @Test
    void oneThatCannotDescribeItselfDoesNotHideTheOthers() {
        Workspace.Outcome listed = sonde("list");
        assertEquals(0, listed.code());
        assertContains(listed.err(), "'test.unlicensed' cannot be loaded", "No licence", "org.sonde.cli.tests");
        assertContains(listed.out(), "slurm:");
    }
}
