package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ishigami's six indices, with default settings and at most 150 runs. */
class SobolBenchmark extends InWorkspace {
    private static double largestError(Answer answer) {
        return SurrogateTest.ISHIGAMI_INDICES.entrySet().stream()
                .mapToDouble(index ->
                        Math.abs(answer.json().get("sobol").at(index.getKey()).asDouble() - index.getValue()))
                .max()
                .orElseThrow();
    }

    @Test
    void ishigami() throws IOException {
        List<Answer> answers = new Trials(workspace, "ishigami", "runs,largest error")
                .run(
                        "ishigami",
                        10,
                        (folder, seed) -> Answer.of(folder, SurrogateTest.ISHIGAMI, "--seed", seed),
                        answer -> List.of(answer.runs(), largestError(answer)));
        double largest =
                answers.stream().mapToDouble(SobolBenchmark::largestError).max().orElseThrow();
        Trials.print(
                "ishigami | median runs %.0f | %d converged | largest error %.4f | %d intervals hold, of %d",
                Trials.percentile(answers.stream().mapToDouble(Answer::runs), 0.5),
                answers.stream().filter(Answer::converged).count(),
                largest,
                answers.stream()
                        .mapToLong(answer -> SurrogateTest.ISHIGAMI_INDICES.keySet().stream()
                                .filter(index ->
                                        SurrogateTest.holds(answer.json().get("sobol"), index))
                                .count())
                        .sum(),
                6 * answers.size());
        assertTrue(largest <= 0.02);
    }
}
