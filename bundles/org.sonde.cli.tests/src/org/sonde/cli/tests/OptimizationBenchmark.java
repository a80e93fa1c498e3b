package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How soon an optimisation finds its optimum, with default settings. */
class OptimizationBenchmark extends InWorkspace {
    private static final List<Known> FURTHER = List.of(
            new Known("forrester", Optima.study("(6*x1-2)^2*sin(12*x1-4)", 1, 0, 1), -6.020740055767),
            new Known(
                    "six-hump-camel",
                    Optima.study("(4-2.1*x1^2+x1^4/3)*x1^2 + x1*x2 + (4*x2^2-4)*x2^2", 2, -2, 2),
                    -1.031628453490),
            new Known(
                    "goldstein-price",
                    Optima.study(
                            "(1+(x1+x2+1)^2*(19-14*x1+3*x1^2-14*x2+6*x1*x2+3*x2^2))*(30+(2*x1-3*x2)^2*(18-32*x1+12*x1^2+48*x2-36*x1*x2+27*x2^2))",
                            2,
                            -2,
                            2),
                    3),
            new Known(
                    "styblinski-tang-3",
                    Optima.study("(x1^4-16*x1^2+5*x1 + x2^4-16*x2^2+5*x2 + x3^4-16*x3^2+5*x3)/2", 3, -5, 5),
                    -117.498497111),
            new Known("gramacy-constrained", """
        inputs: [{name: a, range: [0, 1]}, {name: b, range: [0, 1]}]
        outputs: [{name: y}, {name: wave}, {name: radius}]
        solver: {type: formula, formulas: {y: a + b, wave: 1.5 - a - 2*b - 0.5*sin(2*pi*(a^2 - 2*b)), radius: a^2 + b^2}}
        goal: {type: optimization, minimize: [y], constraints: [{output: wave, below: 0}, {output: radius, below: 1.5}]}
        """, 0.59978805),
            new Known("g06-constrained", """
        inputs: [{name: a, range: [13, 100]}, {name: b, range: [0, 100]}]
        outputs: [{name: y}, {name: outer}, {name: inner}]
        solver: {type: formula, formulas: {y: (a-10)^3 + (b-20)^3, outer: (a-5)^2 + (b-5)^2, inner: (a-6)^2 + (b-5)^2}}
        goal: {type: optimization, minimize: [y], constraints: [{output: outer, above: 100}, {output: inner, below: 82.81}]}
        """, -6961.81387558));

    private record Known(String name, String study, double minimum) {}

    private static List<double[]> initialDesign(String problem, int seed) throws IOException {
        return Files.readAllLines(Workspace.ROOT.resolve("reference/ego_init_" + problem + ".csv")).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .filter(row -> row[0] == (seed - 1) % 10 + 1)
                .map(row -> Arrays.copyOfRange(row, 1, row.length))
                .toList();
    }

    /** The runs after which the estimate is first below a value; 1,000 if it never is. */
    static int runsToReach(Answer answer, double value) {
        return answer.json()
                .get("history")
                .valueStream()
                .filter(step -> step.get("estimate").asDouble() < value)
                .mapToInt(step -> step.get("runs").asInt())
                .findFirst()
                .orElse(1000);
    }

    private List<Answer> run(String name, double minimum, Trials.Trial<Answer> trial) throws IOException {
        assumeTrue(Trials.wanted(name));
        List<Answer> answers = new Trials(workspace, name, "runs,regret,lower,converged,runs to 0.01")
                .run(
                        name,
                        10,
                        trial,
                        answer -> List.of(
                                answer.runs(),
                                answer.estimate() - minimum,
                                answer.lower() - minimum,
                                answer.converged(),
                                runsToReach(answer, minimum + 0.01)));
        Trials.print(
                "%s | median runs %.0f | regret: median %.1e, largest %.1e | %d converged | %d intervals hold",
                name,
                Trials.percentile(answers.stream().mapToDouble(Answer::runs), 0.5),
                Trials.percentile(answers.stream().mapToDouble(answer -> answer.estimate() - minimum), 0.5),
                Trials.percentile(answers.stream().mapToDouble(answer -> answer.estimate() - minimum), 1),
                answers.stream().filter(Answer::converged).count(),
                answers.stream()
                        .filter(answer -> answer.lower() <= minimum + 1e-9 * Math.abs(minimum))
                        .count());
        return answers;
    }

    @Test
    void branin() throws IOException {
        List<Answer> answers = run("branin", Optima.BRANIN_MINIMUM, (folder, seed) -> {
            Optima.giveRuns(folder, initialDesign("branin", seed), x -> Optima.branin(15 * x[0] - 5, 15 * x[1]));
            return Answer.of(folder, Optima.branin() + "runs: runs.csv", "--seed", seed);
        });
        double runs = Trials.percentile(
                answers.stream().mapToDouble(answer -> runsToReach(answer, Optima.BRANIN_MINIMUM + 0.01)), 0.5);
        Trials.print("branin | median runs to a regret of 0.01: %.1f", runs);
        assertTrue(runs <= 23);
    }

    @Test
    void hartmann() throws IOException {
        List<Answer> answers = run("hartmann6", Optima.HARTMANN_MINIMUM, (folder, seed) -> {
            Optima.giveRuns(folder, initialDesign("hartmann6", seed), Optima::hartmann);
            return Answer.of(folder, Optima.hartmann() + "runs: runs.csv", "--seed", seed);
        });
        long stuck = answers.stream()
                .filter(answer -> answer.estimate() > Optima.HARTMANN_MINIMUM + 0.1)
                .count();
        Trials.print("hartmann6 | %d stuck", stuck);
        assertTrue(stuck < 0.3 * answers.size());
        assertTrue(Trials.percentile(answers.stream().mapToDouble(Answer::estimate), 0.5)
                <= Optima.HARTMANN_MINIMUM + 0.002);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void furtherProblems(int index) throws IOException {
        Known known = FURTHER.get(index);
        List<Answer> answers =
                run(known.name, known.minimum, (folder, seed) -> Answer.of(folder, known.study, "--seed", seed));
        assertTrue(answers.stream()
                        .filter(answer -> answer.lower() <= known.minimum + 1e-9 * Math.abs(known.minimum))
                        .count()
                >= 0.8 * answers.size());
    }

    @Test
    void osyczkaAndKundu() throws IOException {
        assumeTrue(Trials.wanted("osyczka"));
        ToDoubleFunction<Answer> share = answer -> Optima.hypervolume(answer, "f1", 0, "f2", 80) / 16_795;
        List<Answer> answers = new Trials(workspace, "osyczka", "runs,share,estimate,upper")
                .run(
                        "osyczka",
                        10,
                        (folder, seed) -> Answer.of(
                                folder, Optima.OSYCZKA + "strategy: {initial: 18, budget: 60}", "--seed", seed),
                        answer ->
                                List.of(answer.runs(), share.applyAsDouble(answer), answer.estimate(), answer.upper()));
        double median = Trials.percentile(answers.stream().mapToDouble(share), 0.5);
        Trials.print(
                "osyczka | median runs %.0f | share of the true hypervolume: median %.3f, least %.3f | %d converged",
                Trials.percentile(answers.stream().mapToDouble(Answer::runs), 0.5),
                median,
                Trials.percentile(answers.stream().mapToDouble(share), 0),
                answers.stream().filter(Answer::converged).count());
        assertTrue(median >= 0.95);
    }
}
