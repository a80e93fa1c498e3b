package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * The defaults on small programs that step through time, iterate or search. Do not tune on these: run them only to
 * measure.
 */
class ProgramsBenchmark extends InWorkspace {
    private static final int SEEDS = 3;

    /** The minima are given to six digits. */
    private static final double DIGITS = 1e-5;

    /** {@code excess} is the share by which the answer lies above the minimum. */
    private record Design(int runs, double excess, boolean converged, boolean holds) {
        boolean near() {
            return Math.abs(excess) <= 0.01;
        }
    }

    @Test
    void probabilities() throws IOException {
        Scores scores = Scores.of(
                workspace,
                "programs",
                ProgramProblem.in("problems").stream()
                        .map(problem -> new Scores.Case(problem.id(), problem.study(), problem.truth()))
                        .toList(),
                SEEDS);
        double covered = scores.share(Scored::covered);
        assertAll(
                () -> assertTrue(scores.share(Scored::near) >= 0.96, "within 10%"),
                () -> assertEquals(0, scores.share(Scored::fooled), "converged and wrong"),
                () -> assertTrue(covered >= 0.9 && covered <= 0.99, "intervals that hold the truth"),
                () -> assertTrue(scores.share(Scored::converged) >= 0.8, "converged"),
                () -> assertTrue(scores.medianRuns() <= 55, "median runs"));
    }

    @Test
    void designs() throws IOException {
        List<ProgramProblem> problems = ProgramProblem.in("designs").stream()
                .filter(problem -> Trials.wanted(problem.id()) || Trials.wanted("program-designs"))
                .toList();
        assumeFalse(problems.isEmpty(), "No case was chosen");
        Trials trials = new Trials(workspace, "program-designs", "runs,excess,converged,holds");
        Trials.print("Problem | Median runs | Largest excess | Converged | Intervals that hold");
        List<Design> all = new ArrayList<>();
        for (ProgramProblem problem : problems) {
            List<Design> found = trials.run(
                    problem.id(),
                    SEEDS,
                    (folder, seed) -> design(Answer.of(folder, problem.study(), "--seed", seed), problem.truth()),
                    each -> List.of(each.runs, each.excess, each.converged, each.holds));
            Trials.print(
                    "%s | %.0f | %.2f%% | %d | %d",
                    problem.id(),
                    Trials.percentile(found.stream().mapToDouble(Design::runs), 0.5),
                    100 * Trials.percentile(found.stream().mapToDouble(Design::excess), 1),
                    found.stream().filter(Design::converged).count(),
                    found.stream().filter(Design::holds).count());
            all.addAll(found);
        }
        assertAll(
                () -> assertTrue(all.stream().filter(Design::near).count() >= 0.9 * all.size(), "within 1%"),
                () -> assertTrue(all.stream().allMatch(each -> each.near() || !each.converged), "converged and wrong"),
                () -> assertTrue(
                        all.stream().filter(Design::holds).count() >= 0.9 * all.size(), "intervals that hold"));
    }

    private static Design design(Answer answer, double minimum) {
        return new Design(
                answer.runs(),
                answer.estimate() / minimum - 1,
                answer.converged(),
                answer.lower() <= minimum * (1 + DIGITS) && answer.upper() >= minimum * (1 - DIGITS));
    }

    @Test
    void references() throws IOException {
        assumeTrue(Trials.wanted("references"), "They were not chosen");
        List<Executable> checks = new ArrayList<>();
        for (ProgramProblem problem : ProgramProblem.in("problems")) {
            double[] found = problem.probability(workspace);
            Trials.print("%s | %.4g | standard error %.2f%%", problem.id(), found[0], 100 * found[1] / found[0]);
            checks.add(() -> assertEquals(problem.truth(), found[0], found[1], problem.id()));
            checks.add(() -> assertTrue(found[1] <= 0.005 * found[0], problem.id()));
        }
        for (ProgramProblem problem : ProgramProblem.in("designs")) {
            double least = problem.minimum();
            Trials.print("%s | %.6g", problem.id(), least);
            checks.add(() -> assertEquals(problem.truth(), least, DIGITS * least, problem.id()));
        }
        assertAll(checks);
    }
}
