package org.sonde.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.Run;
import org.sonde.design.engine.Result;
import org.sonde.study.run.ByHand;
import org.sonde.study.run.Snapshot;

/** The key {@code error} of an output. */
class StandardErrorsTest extends InStudyFolder {
    private static final String STUDY = """
            inputs:
              - {name: x, law: normal, mean: 0, sd: 1}
            outputs:
              - {name: y, error: y_se}
              - {name: y_se}
            solver: {type: formula, formulas: {y: "x + x^3 / 4", y_se: "0.1"}}
            goal: {type: failure-probability, output: y, above: 4}
            strategy: {budget: 8, stop: budget}
            """;
    private static final String BY_HAND = STUDY.replaceFirst("solver: .*\n", "");

    private void tell(String table) throws IOException {
        try (ByHand hand = new ByHand(study(), state(), notes::add)) {
            hand.tell(write("results.csv", table));
        }
    }

    @Test
    void theErrorMayNameALaterOutputInAnyLetterCase() throws IOException {
        writeStudy(STUDY.replace("error: y_se", "error: Y_SE"));
        assertEquals(Optional.of("y_se"), study().variables().outputs().get(0).error());
        assertEquals(Optional.empty(), study().variables().outputs().get(1).error());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            y_sd   | 'y_sd', which is not one of the study's outputs | Did you mean 'y_se'?
            x      | 'x', which is not one of the study's outputs    | y_se
            0.1    | '0.1', which is not one of the study's outputs  | 'noise' under 'model'
            y      | 'y' cannot be its own standard error            | remove 'error'
            [y_se] | 'error' cannot be                               | the name of an output
            """)
    void aWrongErrorIsExplained(String error, String cause, String fix) throws IOException {
        writeStudy(STUDY.replace("error: y_se", "error: " + error));
        assertBadInput(this::study, "yaml:4:", cause, fix);
    }

    @Test
    void aLoneOutputIsToldToAddItsError() throws IOException {
        writeStudy(SMALL_STUDY.replace("{name: y}", "{name: y, error: y_se}"));
        assertBadInput(this::study, "yaml:4:", "not one of the study's outputs", "Add an output");
    }

    @Test
    void changingTheErrorKeepsTheRunsAndDropsTheSteps() throws Exception {
        writeStudy(STUDY.replace(", error: y_se", ""));
        Result exact = run();
        List<Run> made = runs();
        assertFalse(new Snapshot(study(), state()).steps().isEmpty());

        writeStudy(STUDY);
        assertEquals(List.of(), new Snapshot(study(), state()).steps());
        Result noisy = run();
        assertEquals(made, runs());
        assertTrue(width(noisy) > width(exact));
    }

    private static double width(Result result) {
        return result.estimate().orElseThrow().upper()
                - result.estimate().orElseThrow().lower();
    }

    @Test
    void aNegativeErrorFromTheSolverIsKeptWithAWarning() throws Exception {
        writeStudy(STUDY.replace("\"0.1\"", "\"-0.1\""));
        Result result = run();
        String cause = "In run 1, 'y_se' is -0.1, but as the standard error of 'y' it cannot be negative.";
        assertEquals(List.of(8, 0), List.of(result.runs(), result.failed()));
        assertContains(notes.toString(), cause);
        assertContains(result.warnings().get(0), cause, "negative one: 8", "Check that 'error'");
        assertEquals(result.warnings(), status().warnings());
    }

    @Test
    void aNegativeErrorInATableIsRefusedWithItsLine() throws IOException {
        String table = "x,y,y_se\n0,0,0.1\n1,1.25,-0.1\n";
        writeStudy(BY_HAND);
        assertBadInput(() -> tell(table), "results.csv:3:", "'y_se' is -0.1", "0 or more");
        assertFalse(Files.exists(journal()));

        writeStudy(BY_HAND + "runs: results.csv\n");
        assertBadInput(this::study, "results.csv:3:", "'y_se' is -0.1", "0 or more");
    }

    @Test
    void aPointMayBeRepeatedWithAnotherResult() throws IOException {
        writeStudy(BY_HAND);
        tell("x,y,y_se\n0,0.1,0.1\n0,-0.2,0.2\n1,1.25,0.1\n");
        assertEquals(List.of(0.1, -0.2, 1.25), outputs(0));

        writeStudy(BY_HAND + "runs: results.csv\n");
        assertEquals(3, study().givenRuns().size());
        writeStudy(BY_HAND.replace(", error: y_se", "") + "runs: results.csv\n");
        assertBadInput(this::study, "have the same inputs");
    }
}
