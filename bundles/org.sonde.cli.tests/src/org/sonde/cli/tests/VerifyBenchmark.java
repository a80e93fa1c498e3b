package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;

/**
 * Checks by 30 fresh runs, of right and of wrong answers. Each problem is studied once, with the default settings. The
 * seeds are those of the checks.
 */
class VerifyBenchmark extends InWorkspace {
    private static final int RUNS = 30;
    private static final int BUDGET = 80;
    private static final int SEEDS = 20;

    /** Of the steps of a study, every so many is looked at for an estimate that is wrong by a factor of 3 or more. */
    private static final int STRIDE = 4;

    private static final String RIGHT = "Right: within 10%";
    private static final String EARLY = "Stopped too early: wrong by a factor of 3 or more";
    private static final String HIDDEN = "Too small: a hidden mode";

    private record Outcome(boolean agrees, boolean covers, double ratio) {}

    private final Map<String, List<Outcome>> outcomes = new TreeMap<>();

    @Test
    void fieldProblems() throws IOException {
        measure("field-problems");
    }

    /** Do not tune on these. Leave them out with {@code -Dcases=field-problems}. */
    @Test
    void heldOutProblems() throws IOException {
        measure("held-out-problems");
    }

    private void measure(String set) throws IOException {
        List<Problem> problems = Problem.in(set + ".json").stream()
                .filter(problem -> Trials.wanted(set) || Trials.wanted(problem.id()))
                .toList();
        assumeFalse(problems.isEmpty(), "No case was chosen");
        Trials trials = new Trials(workspace, "verify-" + set, "agrees,covers,ratio");
        for (Problem problem : problems) {
            study(problem, trials);
        }
        Trials.print("The answer | Checks | Agree | The check's interval holds the truth");
        outcomes.forEach((kind, all) -> Trials.print(
                "%s | %d | %.1f%% | %.1f%%",
                kind, all.size(), 100 * share(all, Outcome::agrees), 100 * share(all, Outcome::covers)));
        // No design of 30 runs finds a small region that may lie anywhere. So hidden modes are measured, and have no
        // target.
        assertAll(outcomes.entrySet().stream()
                .filter(entry -> !entry.getKey().startsWith(HIDDEN))
                .map(entry -> () -> assertTrue(
                        share(
                                        entry.getValue(),
                                        outcome ->
                                                outcome.agrees == entry.getKey().equals(RIGHT))
                                >= 0.9,
                        entry.getKey())));
    }

    private static double share(List<Outcome> all, Predicate<Outcome> test) {
        return all.stream().filter(test).count() / (double) all.size();
    }

    private void study(Problem problem, Trials trials) throws IOException {
        Study study = StudyFile.read(workspace.study(problem.study(BUDGET)), Catalog.installed());
        WrongSolvers solvers = new WrongSolvers(problem, study.variables().space());
        Engine engine = new Engine(study.plan());
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            int steps = engine.ended() - study.strategy().initial();
            if (steps >= 0
                    && steps % STRIDE == 0
                    && Math.abs(Math.log(answer(engine).value() / problem.truth())) >= Math.log(3)) {
                count(
                        trials,
                        problem.id() + " at " + engine.ended(),
                        EARLY,
                        engine,
                        verifiers(engine),
                        solvers::atInputs,
                        problem.truth());
            }
            engine.tell(next.get().done(solvers.atInputs(next.get().inputs())));
        }
        if (Math.abs(answer(engine).value() / problem.truth() - 1) > 0.1) {
            Trials.print("%s is left out: its own answer is off by more than 10%%", problem.id());
            return;
        }
        List<Verifier> verifiers = verifiers(engine);
        count(trials, problem.id(), RIGHT, engine, verifiers, solvers::atInputs, problem.truth());
        for (Map.Entry<String, ToDoubleFunction<double[]>> wrong :
                wrong(problem, solvers).entrySet()) {
            count(
                    trials,
                    problem.id(),
                    wrong.getKey(),
                    engine,
                    verifiers,
                    inputs -> wrong.getValue().applyAsDouble(solvers.scores(inputs)),
                    problem.truth() * (wrong.getKey().startsWith("Too small") ? 3 : 1 / 3.0));
        }
    }

    private static Map<String, ToDoubleFunction<double[]>> wrong(Problem problem, WrongSolvers solvers) {
        int dimension = problem.inputs().size();
        RandomStream random = new Seed(1).derive(problem.id()).stream();
        double[] axis = new double[dimension];
        axis[random.below(dimension)] = Math.signum(random.normal());
        double[] normals = random.normals(dimension);
        double length = Math.sqrt(Arrays.stream(normals).map(u -> u * u).sum());
        return new TreeMap<>(Map.of(
                "Too small: the limit state is off evenly",
                solvers.moved(3, true),
                "Too small: the limit state is off unevenly",
                solvers.moved(3, false),
                "Too small: one input is shifted",
                solvers.shifted(3),
                "Too large: the limit state is off evenly",
                solvers.moved(1 / 3.0, true),
                "Too large: the limit state is off unevenly",
                solvers.moved(1 / 3.0, false),
                HIDDEN + " along one input",
                solvers.withHiddenMode(3, axis),
                HIDDEN + " in any direction",
                solvers.withHiddenMode(
                        3, Arrays.stream(normals).map(u -> u / length).toArray())));
    }

    private static Estimate answer(Engine engine) {
        return engine.belief().findings().estimate().orElseThrow();
    }

    private static List<Verifier> verifiers(Engine engine) {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", SEEDS))
                .mapToObj(seed -> engine.belief().verifier(RUNS, new Seed(seed)).orElseThrow())
                .toList();
    }

    private void count(
            Trials trials,
            String name,
            String kind,
            Engine engine,
            List<Verifier> verifiers,
            ToDoubleFunction<double[]> solver,
            double truth)
            throws IOException {
        Estimate answer = answer(engine);
        outcomes.computeIfAbsent(kind, any -> new ArrayList<>())
                .addAll(trials.run(
                        name + " / " + kind,
                        verifiers.size(),
                        (folder, seed) -> {
                            Verifier verifier = verifiers.get(seed - 1);
                            Verification found = verifier.judge(
                                    answer,
                                    verifier.points().stream()
                                            .map(point -> {
                                                double value = solver.applyAsDouble(point);
                                                return Double.isFinite(value)
                                                        ? Run.pending(1, point).done(value)
                                                        : Run.pending(1, point).failed("Not finite.");
                                            })
                                            .toList());
                            return new Outcome(
                                    found.agrees(),
                                    found.estimate().orElseThrow().covers(truth),
                                    found.estimate().orElseThrow().value() / answer.value());
                        },
                        outcome -> List.of(outcome.agrees, outcome.covers, outcome.ratio)));
    }
}
