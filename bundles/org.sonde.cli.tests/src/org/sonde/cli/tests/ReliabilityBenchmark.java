package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The default strategy on problems with known answers, with a budget of 200. */
class ReliabilityBenchmark extends InWorkspace {
    @Test
    void referenceProblems() throws IOException {
        Scores scores = measure("reliability-problems", 10);
        assertAll(
                () -> assertTrue(scores.share(Scored::near) >= 0.95, "within 10%"),
                () -> assertTrue(scores.share(Scored::fooled) <= 0.02, "converged and wrong"),
                () -> assertTrue(scores.share(Scored::covered) >= 0.9, "intervals that hold the truth"),
                () -> assertTrue(scores.share(Scored::converged) >= 0.8, "converged"),
                () -> assertTrue(scores.medianRuns() <= 38, "median runs"),
                () -> assertTrue(scores.medianHalfWidth() <= 0.1, "median half-width"));
    }

    @Test
    void furtherProblems() throws IOException {
        Scores scores = measure("further-problems", 5);
        assertAll(
                () -> assertTrue(scores.share(Scored::fooled) <= 0.02, "converged and wrong"),
                () -> assertTrue(scores.share(Scored::covered) >= 0.9, "intervals that hold the truth"),
                () -> assertTrue(scores.share(Scored::converged) >= 0.9, "converged"));
    }

    private Scores measure(String file, int seeds) throws IOException {
        return Scores.ofProblems(workspace, file, Problem.in(file + ".json"), 200, seeds);
    }
}
