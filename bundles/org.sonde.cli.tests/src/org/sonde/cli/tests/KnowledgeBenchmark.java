package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sonde.numerics.dense.Lists;

/** What derivatives, directions and a scatter do to the runs and to the answer, with default settings. */
class KnowledgeBenchmark extends InWorkspace {
    private static final int SEEDS = 3;
    /** Of 15 intervals that each hold 95% of the time, two fail in one trial of six. */
    private static final int SEEDS_FOR_COVERAGE = 10;
    /**
     * SciPy 1.18's SLSQP with exact gradients, in the unit box and with each function divided by its median size: the
     * median, over 40 random starts, of the runs up to the first within 1% that meets the constraints to 1e-6.
     */
    private static final Map<String, Double> SLSQP =
            Map.of("spring", 83.0, "welded-beam", 12.0, "vessel", 9.0, "g07", 8.0, "g09", 32.0);

    private interface Variant {
        String of(Problem problem) throws IOException;
    }

    private static List<Problem> smooth() throws IOException {
        return Lists.concat(
                List.of(Problem.named("RP14"), Problem.named("oscillator"), Problem.named("RP38")),
                KnownMore.problems("smooth"));
    }

    private Scores scores(String name, List<Problem> problems, Variant variant) throws IOException {
        return scores(name, problems, variant, SEEDS);
    }

    private Scores scores(String name, List<Problem> problems, Variant variant, int seeds) throws IOException {
        System.out.println(name);
        List<Scores.Case> cases = new ArrayList<>();
        for (Problem problem : problems) {
            cases.add(new Scores.Case(name + "-" + problem.id(), variant.of(problem), problem.truth()));
        }
        return Scores.of(workspace, name, cases, seeds);
    }

    private Scores withGradients(String name, IntFunction<String> factors) throws IOException {
        // The three problems of 20 to 40 inputs take minutes, and get only the exact derivatives.
        return name.equals("exact")
                ? scores(name, smooth(), problem -> KnownMore.withGradients(KnownMore.study(problem, 80, ""), factors))
                : scores(
                        name,
                        smooth().subList(0, 7),
                        problem -> KnownMore.withGradients(KnownMore.study(problem, 200, ""), factors));
    }

    /** The median over the studies of their runs, each as a share of those of the same study in {@code plain}. */
    private static double ratio(Scores scores, Scores plain) {
        double ratio = Trials.percentile(
                IntStream.range(0, scores.all().size())
                        .mapToDouble(k -> scores.all().get(k).answer().runs()
                                / (double) plain.all().get(k).answer().runs()),
                0.5);
        Trials.print("Median share of the runs without gradients: %.2f", ratio);
        return ratio;
    }

    private static boolean isRight(Scores scores) {
        return scores.each(each -> !each.fooled()) && scores.share(Scored::covered) >= 0.9;
    }

    @Test
    void gradients() throws IOException {
        Scores plain = scores("values", smooth(), problem -> KnownMore.study(problem, 200, ""));
        List<Executable> checks = new ArrayList<>();
        Map<String, IntFunction<String>> kinds = new TreeMap<>(Map.of(
                "exact",
                j -> "1",
                "sign",
                j -> j == 0 ? "-1" : "1",
                "high",
                j -> "1.1",
                "mixed",
                j -> j % 2 == 0 ? "1.1" : "0.9"));
        for (Map.Entry<String, IntFunction<String>> kind : kinds.entrySet()) {
            Scores scores = withGradients(kind.getKey(), kind.getValue());
            double ratio = ratio(scores, plain);
            checks.add(() ->
                    assertTrue(isRight(scores) && ratio <= (kind.getKey().equals("exact") ? 0.4 : 1.2), kind.getKey()));
        }
        assertAll(checks);
    }

    @Test
    void designs() throws IOException {
        Trials trials = new Trials(workspace, "designs-with-gradients", "runs,runs to 1%,excess,converged");
        List<Executable> checks = new ArrayList<>();
        for (DesignProblem problem :
                DesignProblem.in("design-problems.json", "problems").subList(0, 5)) {
            if (Trials.wanted(problem.id())) {
                String study = KnownMore.withGradients(problem.study(), j -> "1")
                        .replaceFirst("\\{", "{strategy: {budget: 40},");
                List<DesignsBenchmark.Outcome> outcomes = trials.run(
                        problem.id(),
                        SEEDS,
                        (folder, seed) -> DesignsBenchmark.solve(problem, study, folder, seed),
                        each -> List.of(each.runs(), each.toOnePercent(), each.excess(), each.converged()));
                double median =
                        Trials.percentile(outcomes.stream().mapToDouble(DesignsBenchmark.Outcome::toOnePercent), 0.5);
                Trials.print(
                        "%s | median runs to 1%% %.1f | to the end %.1f | largest excess %.3f%%",
                        problem.id(),
                        median,
                        Trials.percentile(outcomes.stream().mapToDouble(DesignsBenchmark.Outcome::runs), 0.5),
                        100 * Trials.percentile(outcomes.stream().mapToDouble(DesignsBenchmark.Outcome::excess), 1));
                checks.add(() -> assertTrue(median <= SLSQP.getOrDefault(problem.id(), 0.0), problem.id()));
            }
        }
        assertAll(checks);
    }

    @Test
    void aStepWithFiftyRunsOfFortyInputs() throws IOException {
        assumeTrue(Trials.wanted("step"));
        Problem mast = KnownMore.problems("smooth").get(6);
        StepTimes.assertQuick(
                "40 inputs with gradients",
                workspace,
                KnownMore.withGradients(KnownMore.study(mast, 50, ""), j -> "1")
                        .replaceFirst("\"budget\"", "\"stop\": \"budget\", \"initial\": 44, $0"));
    }

    private Scores flags(String name, int shift) throws IOException {
        Map<String, Integer> rising = Workspace.reference("knowledge-problems.json", "flags")
                .collect(Collectors.toMap(
                        each -> each.get("id").asText(),
                        each -> each.get("rising").asInt()));
        return scores(
                name,
                KnownMore.problems("flags"),
                problem ->
                        KnownMore.study(problem, 120, KnownMore.directions(problem, rising.get(problem.id()) + shift)));
    }

    @Test
    void monotoneFlags() throws IOException {
        Scores scores = flags("monotone", 0);
        assertTrue(scores.share(each -> each.answer().upper()
                                        <= 1.5 * each.answer().estimate()
                                && 1.5 * each.answer().lower() >= each.answer().estimate())
                        >= 0.5
                && isRight(scores));
    }

    @Test
    void flagsWithNoClaim() throws IOException {
        assertTrue(isRight(
                scores("unclaimed", KnownMore.problems("flags"), problem -> KnownMore.study(problem, 120, ""))));
    }

    @Test
    void flagsWithAFalseClaim() throws IOException {
        assertTrue(isRight(flags("false", 1)));
    }

    @Test
    void smoothOutputsWithFalseClaims() throws IOException {
        assertTrue(isRight(scores(
                "all-rising",
                Lists.concat(
                        List.of(Problem.named("RP14"), Problem.named("oscillator")),
                        Problem.in("reliability-problems.json").stream()
                                .filter(each -> each.inputs().size() == 2)
                                .toList()),
                problem -> KnownMore.study(
                        problem,
                        100,
                        KnownMore.directions(problem, problem.inputs().size())))));
    }

    @Test
    void randomSolvers() throws IOException {
        Scores scores = scores(
                "random", KnownMore.problems("random"), problem -> KnownMore.random(problem, 200), SEEDS_FOR_COVERAGE);
        assertTrue(scores.share(each -> each.covered()
                        && each.answer().upper() <= 3 * each.truth()
                        && 3 * each.answer().lower() >= each.truth())
                >= 0.9);
    }
}
