package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Estimate;

/** Calibrations against brute force, and the criteria against each other. */
class CalibrationBenchmark extends InWorkspace {
    /**
     * The runs from which on the estimate stays within an error of the truth; one more than the last if it never does.
     */
    private static int runsToSettle(Answer answer, double truth, double error) {
        return 1
                + answer.json()
                        .get("history")
                        .valueStream()
                        .filter(step -> Math.abs(step.get("estimate").asDouble() - truth) > error)
                        .mapToInt(step -> step.get("runs").asInt())
                        .max()
                        .orElse(answer.json().at("/history/0/runs").asInt() - 1);
    }

    @ParameterizedTest
    @CsvSource({"level, 0.9, 2.0925, 0.04185", "alpha, 1.5, 0.684, 0.02"})
    void theDefaultOnBranin(String name, double asked, double truth, double error) throws IOException {
        assumeTrue(Trials.wanted(name));
        ToDoubleFunction<double[]> figure = Regret.BRANIN.figure(asked);
        ToDoubleFunction<Answer> atChosen = answer -> figure.applyAsDouble(Regret.BRANIN.chosen(answer));
        List<Answer> answers = new Trials(workspace, "calibration-" + name, "runs,estimate,lower,upper,at the chosen")
                .run(
                        name,
                        40,
                        (folder, seed) ->
                                Answer.of(folder, Regret.BRANIN.asking(asked), "--seed", seed, "--budget", 80),
                        answer -> List.of(
                                answer.runs(),
                                answer.estimate(),
                                answer.lower(),
                                answer.upper(),
                                atChosen.applyAsDouble(answer)));
        long near = answers.stream()
                .filter(answer -> Math.abs(answer.estimate() - truth) <= error
                        && Math.abs(atChosen.applyAsDouble(answer) - truth) <= error)
                .count();
        long held = answers.stream().filter(answer -> answer.covers(truth)).count();
        Trials.print(
                "%s | median runs %.0f | %d converged | %d near the truth | largest error %.4f | %d intervals hold, of %d",
                name,
                Trials.percentile(answers.stream().mapToDouble(Answer::runs), 0.5),
                answers.stream().filter(Answer::converged).count(),
                near,
                Trials.percentile(answers.stream().mapToDouble(answer -> Math.abs(answer.estimate() - truth)), 1),
                held,
                answers.size());
        assertTrue(near >= 0.9 * answers.size() && held >= 0.85 * answers.size());
    }

    /** {@code maximin} is the design that fills the space. */
    @Test
    void theDefaultCriterionSettlesSoonest() throws IOException {
        assumeTrue(Trials.wanted("criteria"));
        Trials trials = new Trials(workspace, "calibration-criteria", "runs");
        Map<String, Double> means = new HashMap<>();
        for (String criterion :
                List.of("targeted-delta", "delta-variance", "slice-imse", "margin-sampling", "maximin")) {
            means.put(
                    criterion,
                    trials
                            .run(
                                    criterion,
                                    10,
                                    (folder, seed) -> runsToSettle(
                                            Answer.of(
                                                    folder,
                                                    Regret.BRANIN.asking(0.9)
                                                            + "strategy: {budget: 45, stop: budget, criterion: "
                                                            + criterion + "}",
                                                    "--seed",
                                                    seed),
                                            2.0925,
                                            0.04185),
                                    runs -> List.of(runs))
                            .stream()
                            .mapToInt(runs -> runs)
                            .average()
                            .orElseThrow());
            Trials.print("%s | mean runs until α stays within 2%%: %.1f", criterion, means.get(criterion));
        }
        assertTrue(means.get("targeted-delta") < means.get("maximin"));
    }

    @Test
    void twoParametersAndTwoUncertainInputs() throws IOException {
        assumeTrue(Trials.wanted("two-by-two"));
        Regret problem = Regret.TWO_BY_TWO;
        ToDoubleFunction<double[]> figure = problem.figure(0.9);
        double truth = problem.thetas().stream().mapToDouble(figure).min().orElseThrow();
        Result result = StepTimes.assertQuick("two-by-two", workspace, problem.asking(0.9));
        Estimate estimate = result.estimate().orElseThrow();
        double atChosen = figure.applyAsDouble(problem.chosen(new Answer(Workspace.JSON.valueToTree(result.keys()))));
        Trials.print(
                "two-by-two | %d runs | truth %.4f | estimate %.4f, from %.4f to %.4f | truth at the chosen θ %.4f",
                result.runs(), truth, estimate.value(), estimate.lower(), estimate.upper(), atChosen);
        assertEquals(truth, estimate.value(), 0.03 * truth);
        assertEquals(truth, atChosen, 0.03 * truth);
    }
}
