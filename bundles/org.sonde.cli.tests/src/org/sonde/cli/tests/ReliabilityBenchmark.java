package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** The default strategy on problems with known answers, with a budget of 200. */
class ReliabilityBenchmark extends InWorkspace {
    private record Scored(Answer answer, double truth) {
        double error() {
            return answer.estimate() / truth - 1;
        }

        boolean near() {
            return Math.abs(error()) <= 0.1;
        }

        boolean fooled() {
            return answer.converged() && !near();
        }

        boolean covered() {
            return answer.covers(truth);
        }

        boolean converged() {
            return answer.converged();
        }
    }

    @Test
    void referenceProblems() throws IOException {
        List<Scored> all = measure("reliability-problems", 10);
        assertAll(
                () -> assertTrue(share(all, Scored::near) >= 0.95, "within 10%"),
                () -> assertTrue(share(all, Scored::fooled) <= 0.02, "converged and wrong"),
                () -> assertTrue(share(all, Scored::covered) >= 0.9, "intervals that hold the truth"),
                () -> assertTrue(share(all, Scored::converged) >= 0.8, "converged"),
                () -> assertTrue(medianRuns(all) <= 50, "median runs"),
                () -> assertTrue(medianHalfWidth(all) <= 0.1, "median half-width"));
    }

    /** These are harder, so only honesty is asked for. */
    @Test
    void furtherProblems() throws IOException {
        List<Scored> all = measure("further-problems", 5);
        assertAll(
                () -> assertTrue(share(all, Scored::fooled) <= 0.02, "converged and wrong"),
                () -> assertTrue(share(all, Scored::covered) >= 0.9, "intervals that hold the truth"));
    }

    private List<Scored> measure(String file, int seeds) throws IOException {
        Trials trials = new Trials(workspace, file, "runs,converged,truth,estimate,lower,upper");
        Trials.print(
                "Problem | Median runs | Largest error | Within 10%% | Converged | Converged and wrong | Intervals that hold | Half-width");
        List<Scored> all = new ArrayList<>();
        for (Problem problem : Problem.in(file + ".json")) {
            if (Trials.wanted(problem.id())) {
                List<Scored> scored = trials.run(
                        problem.id(),
                        seeds,
                        (folder, seed) ->
                                new Scored(Answer.of(folder, problem.study(200), "--seed", seed), problem.truth()),
                        each -> List.of(
                                each.answer.runs(),
                                each.converged(),
                                each.truth,
                                each.answer.estimate(),
                                each.answer.lower(),
                                each.answer.upper()));
                print(problem.id(), scored);
                all.addAll(scored);
            }
        }
        assumeFalse(all.isEmpty(), "No case was chosen");
        print("All " + all.size(), all);
        return all;
    }

    private static void print(String name, List<Scored> scored) {
        Trials.print(
                "%s | %.0f | %.1f%% | %d | %d | %d | %d | %.1f%%",
                name,
                medianRuns(scored),
                100
                        * scored.stream()
                                .mapToDouble(each -> Math.abs(each.error()))
                                .max()
                                .orElseThrow(),
                scored.stream().filter(Scored::near).count(),
                scored.stream().filter(Scored::converged).count(),
                scored.stream().filter(Scored::fooled).count(),
                scored.stream().filter(Scored::covered).count(),
                100 * medianHalfWidth(scored));
    }

    private static double share(List<Scored> all, Predicate<Scored> test) {
        return all.stream().filter(test).count() / (double) all.size();
    }

    private static double medianRuns(List<Scored> all) {
        return Trials.percentile(all.stream().mapToDouble(each -> each.answer.runs()), 0.5);
    }

    private static double medianHalfWidth(List<Scored> all) {
        return Trials.percentile(
                all.stream()
                        .filter(Scored::converged)
                        .map(Scored::answer)
                        .mapToDouble(answer -> (answer.upper() - answer.lower()) / 2 / answer.estimate()),
                0.5);
    }
}
