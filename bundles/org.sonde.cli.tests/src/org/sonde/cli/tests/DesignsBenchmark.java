package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.special.Normal;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;

/** Design problems with constraints, catalogues and reliability indices, with default settings. */
class DesignsBenchmark extends InWorkspace {
    private static final int SEEDS = 10;
    private static final int NEVER = 1000;

    /** The minima are given to about five digits. */
    private static final double DIGITS = 3e-5;

    private static final Map<String, Integer> MOST_RUNS = Map.of(
            "spring",
            32,
            "welded-beam",
            27,
            "vessel",
            22,
            "g07",
            70,
            "g09",
            100,
            "decades",
            30,
            "vessel-catalogue",
            50,
            "mixed-branin",
            40,
            "mixed-branin-hidden",
            40);

    /**
     * One study.
     *
     * @param toOnePercent the first run that is feasible and within 1% of the minimum
     */
    record Outcome(int runs, int toOnePercent, double excess, boolean converged, boolean holds) {}

    /**
     * One study under uncertainty.
     *
     * @param indexError the greatest error in the true index of a constraint that is active or broken
     * @param covered whether the probability's interval holds the truth for each such constraint
     */
    private record Reliable(
            int runs, double excess, double indexError, boolean covered, boolean converged, boolean holds) {
        boolean meetsTheTarget() {
            return runs <= 80 && Math.abs(excess) <= 0.005 && indexError <= 0.05;
        }
    }

    private static boolean holds(DesignProblem problem, Answer answer) {
        return problem.excess(answer.lower()) <= DIGITS && problem.excess(answer.upper()) >= -DIGITS;
    }

    static Outcome solve(DesignProblem problem, String study, Workspace folder, int seed) {
        Answer answer = Answer.of(folder, study, "--seed", seed);
        Workspace.Outcome table = Workspace.sonde("export", folder.folder().resolve("my.study.yaml"));
        double[] values = table.numbers("f");
        List<double[]> limits =
                problem.constraints().stream().map(table::numbers).toList();
        int first = IntStream.range(0, values.length)
                .filter(i ->
                        problem.excess(values[i]) <= 0.01 && limits.stream().allMatch(limit -> limit[i] <= 0))
                .findFirst()
                .orElse(NEVER - 1);
        return new Outcome(
                answer.runs(),
                first + 1,
                problem.excess(answer.estimate()),
                answer.converged(),
                holds(problem, answer));
    }

    /** Prints a row for each problem, and checks the medians that have a target, and the honesty of all together. */
    private void assertSolved(String name, List<DesignProblem> problems) throws IOException {
        Trials trials = new Trials(workspace, name, "runs,runs to 1%,excess,converged,holds");
        List<Outcome> all = new ArrayList<>();
        List<Executable> checks = new ArrayList<>();
        for (DesignProblem problem :
                problems.stream().filter(each -> Trials.wanted(each.id())).toList()) {
            List<Outcome> outcomes = trials.run(
                    problem.id(),
                    SEEDS,
                    (folder, seed) -> solve(problem, problem.study(), folder, seed),
                    each -> List.of(each.runs, each.toOnePercent, each.excess, each.converged, each.holds));
            double median = Trials.percentile(outcomes.stream().mapToDouble(Outcome::toOnePercent), 0.5);
            Trials.print(
                    "%s | median runs to 1%% %.1f | to the end %.1f | largest excess %.3f%% | %d converged | %d intervals hold",
                    problem.id(),
                    median,
                    Trials.percentile(outcomes.stream().mapToDouble(Outcome::runs), 0.5),
                    100 * Trials.percentile(outcomes.stream().mapToDouble(Outcome::excess), 1),
                    outcomes.stream().filter(Outcome::converged).count(),
                    outcomes.stream().filter(Outcome::holds).count());
            all.addAll(outcomes);
            checks.add(() -> assertTrue(median <= MOST_RUNS.getOrDefault(problem.id(), 100), problem.id()));
        }
        checks.add(() -> assertTrue(
                all.stream()
                                .filter(each -> each.converged && each.excess > 0.01)
                                .count()
                        <= 0.02 * all.size(),
                "converged, and wrong"));
        checks.add(() ->
                assertTrue(all.stream().filter(Outcome::holds).count() >= 0.9 * all.size(), "intervals that hold"));
        assertAll(checks);
    }

    @Test
    void standardProblems() throws IOException {
        List<DesignProblem> problems = new ArrayList<>(DesignProblem.in("design-problems.json", "problems"));
        problems.add(problems.get(problems.size() - 1).withoutProperties());
        assertSolved("designs", problems);
    }

    @Test
    void ownProblems() throws IOException {
        assertSolved("own-designs", DesignProblem.in("own-design-problems.json", "problems"));
    }

    private static Reliable solveUnderUncertainty(DesignProblem problem, Workspace folder, int seed)
            throws IOException {
        Answer answer = Answer.of(folder, problem.study(), "--seed", seed);
        Study study = StudyFile.read(folder.folder().resolve("my.study.yaml"), Catalog.installed());
        double[] indices = problem.trueIndices(study, answer.json().at("/best/inputs"));
        double asked = problem.json().get("index").asDouble();
        JsonNode rows = answer.json().at("/details/constraints");
        int[] active = IntStream.range(0, indices.length)
                .filter(k -> rows.get(k).get("active").asBoolean() || indices[k] < asked)
                .toArray();
        return new Reliable(
                answer.runs(),
                problem.excess(answer.estimate()),
                Arrays.stream(active)
                        .mapToDouble(k -> Math.abs(indices[k] - asked))
                        .max()
                        .orElse(Double.POSITIVE_INFINITY),
                Arrays.stream(active)
                        .allMatch(k -> rows.get(k).get("low").asDouble() <= Normal.cdf(-indices[k])
                                && Normal.cdf(-indices[k])
                                        <= rows.get(k).get("high").asDouble()),
                answer.converged(),
                holds(problem, answer));
    }

    @ParameterizedTest
    @ValueSource(strings = {"design-problems", "own-design-problems"})
    void underUncertainty(String file) throws IOException {
        Trials trials =
                new Trials(workspace, file + "-under-uncertainty", "runs,excess,index error,covered,converged,holds");
        List<Executable> checks = new ArrayList<>();
        for (DesignProblem problem : DesignProblem.in(file + ".json", "under-uncertainty")) {
            if (Trials.wanted(problem.id())) {
                List<Reliable> outcomes = trials.run(
                        problem.id(),
                        SEEDS,
                        (folder, seed) -> solveUnderUncertainty(problem, folder, seed),
                        each -> List.of(
                                each.runs, each.excess, each.indexError, each.covered, each.converged, each.holds));
                Trials.print(
                        "%s | runs: median %.1f, most %.0f | largest error %.2f%%, of an index %.3f | %d converged | intervals that hold: %d, of probabilities %d",
                        problem.id(),
                        Trials.percentile(outcomes.stream().mapToDouble(Reliable::runs), 0.5),
                        Trials.percentile(outcomes.stream().mapToDouble(Reliable::runs), 1),
                        100 * Trials.percentile(outcomes.stream().mapToDouble(each -> Math.abs(each.excess)), 1),
                        Trials.percentile(outcomes.stream().mapToDouble(Reliable::indexError), 1),
                        outcomes.stream().filter(Reliable::converged).count(),
                        outcomes.stream().filter(Reliable::holds).count(),
                        outcomes.stream().filter(Reliable::covered).count());
                checks.add(() -> assertTrue(
                        outcomes.stream().filter(Reliable::meetsTheTarget).count() >= 0.9 * outcomes.size(),
                        problem.id()));
            }
        }
        assertAll(checks);
    }

    /** G07, as it is and with every input scattering. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyStepWithTenInputsAndEightConstraints(boolean uncertain) throws IOException {
        assumeTrue(Trials.wanted("step"));
        ObjectNode g07 = DesignProblem.in("design-problems.json", "problems").stream()
                .filter(problem -> problem.id().equals("g07"))
                .findFirst()
                .orElseThrow()
                .json()
                .deepCopy();
        if (uncertain) {
            IntStream.rangeClosed(1, 10)
                    .forEach(j ->
                            g07.put("index", 3.8).withObjectProperty("scatter").put("x" + j, 0.02));
        }
        StepTimes.assertQuick(
                uncertain ? "g07 with scatter" : "g07",
                workspace,
                new DesignProblem(g07).study().replaceFirst("\\{", "{strategy: {stop: budget},"));
    }
}
