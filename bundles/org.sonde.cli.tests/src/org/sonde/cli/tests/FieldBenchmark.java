package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The default strategy on outputs with floors, flags, jumps, kinks, noise or few digits, and on inputs over decades.
 */
class FieldBenchmark extends InWorkspace {
    private static final int SEEDS = 5;
    private static final String TWO_MASSES = "two-masses";

    @Test
    void fieldProblems() throws IOException {
        assertTargets(
                "field-problems",
                Problem.in("field-problems.json").stream()
                        .filter(problem -> !problem.id().equals(TWO_MASSES))
                        .toList());
    }

    @Test
    void twoMasses() throws IOException {
        Scores scores = Scores.ofProblems(workspace, TWO_MASSES, List.of(Problem.named(TWO_MASSES)), 200, SEEDS);
        assertAll(
                () -> assertTrue(scores.each(scored -> scored.error() <= 0.15), "within 15%"),
                () -> assertTrue(scores.each(scored -> scored.endsWithin(2)), "ends within a factor of 2"));
    }

    /**
     * Do not tune on these: their figures stand for problems that the defaults have not seen. Leave them out with
     * {@code -Dcases='field-problems|two-masses'}.
     */
    @Test
    void heldOutProblems() throws IOException {
        assertTargets("held-out-problems", Problem.in("held-out-problems.json"));
    }

    private void assertTargets(String name, List<Problem> problems) throws IOException {
        Scores scores = Scores.ofProblems(workspace, name, problems, 120, SEEDS);
        assertAll(
                () -> assertTrue(scores.share(Scored::near) >= 0.95, "within 10%"),
                () -> assertTrue(scores.share(Scored::fooled) <= 0.02, "converged and wrong"),
                () -> assertTrue(scores.share(Scored::covered) >= 0.9, "intervals that hold the truth"),
                () -> assertTrue(scores.share(Scored::narrow) >= 0.9, "ends within a factor of 1.5"),
                () -> assertTrue(scores.share(Scored::converged) >= 0.6, "converged"));
    }
}
