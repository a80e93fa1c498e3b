package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The studies of a benchmark of failure probabilities. */
record Scores(List<Scored> all) {
    /** The text of a study, and its true probability. */
    record Case(String id, String study, double truth) {}

    static Scores ofProblems(Workspace workspace, String name, List<Problem> problems, int budget, int seeds)
            throws IOException {
        return of(
                workspace,
                name,
                problems.stream()
                        .map(problem -> new Case(problem.id(), problem.study(budget), problem.truth()))
                        .toList(),
                seeds);
    }

    /**
     * Runs the cases that are wanted, by their own id or the set's name, and prints their rows. Skips the test if none
     * is.
     */
    static Scores of(Workspace workspace, String name, List<Case> cases, int seeds) throws IOException {
        List<Case> wanted = cases.stream()
                .filter(each -> Trials.wanted(each.id) || Trials.wanted(name))
                .toList();
        assumeFalse(wanted.isEmpty(), "No case was chosen");
        Trials trials = new Trials(workspace, name, "runs,converged,truth,estimate,lower,upper");
        Trials.print("Problem | Median runs | Largest error | Within 10%% | Converged | Converged and wrong"
                + " | Intervals that hold | Ends within a factor of 1.5 | Half-width");
        List<Scored> all = new ArrayList<>();
        for (Case chosen : wanted) {
            List<Scored> scored = trials.run(
                    chosen.id,
                    seeds,
                    (folder, seed) -> new Scored(Answer.of(folder, chosen.study, "--seed", seed), chosen.truth),
                    each -> List.of(
                            each.answer().runs(),
                            each.converged(),
                            each.truth(),
                            each.answer().estimate(),
                            each.answer().lower(),
                            each.answer().upper()));
            new Scores(scored).print(chosen.id);
            all.addAll(scored);
        }
        Scores scores = new Scores(all);
        scores.print("All " + all.size());
        return scores;
    }

    double share(Predicate<Scored> test) {
        return count(test) / (double) all.size();
    }

    boolean each(Predicate<Scored> test) {
        return all.stream().allMatch(test);
    }

    double medianRuns() {
        return Trials.percentile(all.stream().mapToDouble(each -> each.answer().runs()), 0.5);
    }

    /** Of the converged studies, relative to the estimate. */
    double medianHalfWidth() {
        return Trials.percentile(
                all.stream()
                        .filter(Scored::converged)
                        .map(Scored::answer)
                        .mapToDouble(answer -> (answer.upper() - answer.lower()) / 2 / answer.estimate()),
                0.5);
    }

    private long count(Predicate<Scored> test) {
        return all.stream().filter(test).count();
    }

    private void print(String name) {
        Trials.print(
                "%s | %.0f | %.1f%% | %d | %d | %d | %d | %d | %s",
                name,
                medianRuns(),
                100 * all.stream().mapToDouble(Scored::error).max().orElseThrow(),
                count(Scored::near),
                count(Scored::converged),
                count(Scored::fooled),
                count(Scored::covered),
                count(Scored::narrow),
                count(Scored::converged) == 0 ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * medianHalfWidth()));
    }
}
