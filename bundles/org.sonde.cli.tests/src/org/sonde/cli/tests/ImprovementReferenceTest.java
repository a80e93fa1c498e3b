package org.sonde.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sonde.cli.tests.Workspace.sonde;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.numerics.Points;
import org.sonde.numerics.special.Normal;

/** {@code score} and {@code ask} for an optimisation, against DiceOptim's values and those of Ginsbourger et al. (2008). */
class ImprovementReferenceTest extends InWorkspace {
    private static final String GOAL = "type: optimization, minimize: [y]";

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void improvementsMatchSinglyAndInBatches(int index) throws IOException {
        ReferenceModel model = new ReferenceModel(workspace, index);
        Path study = model.study(GOAL, "ei");
        assertArrayEquals(model.expected("/ei"), model.score(study, model.candidates()), 1e-9);
        double[] expected = model.expected("/qei_quadrature");
        for (int k = 0; k < expected.length; k++) {
            Points batch = model.batch("qei_batches", k);
            assertEquals(expected[k], model.scoreTogether(study, batch), batch.size() == 2 ? 1e-9 : 1e-4);
        }
        assertEquals(
                model.expected("/ei")[1],
                model.scoreTogether(study, model.candidates().select(1, 1)),
                1e-9);
        study = model.study(GOAL, "knowledge-gradient");
        assertArrayEquals(model.expected("/knowledge_gradient"), model.score(study, model.candidates()), 1e-9);
        assertEquals(
                model.expected("/knowledge_gradient")[1],
                model.scoreTogether(study, model.candidates().select(1, 1)),
                1e-3);
    }

    @Test
    void theOtherCriteriaFollowFromTheMeansAndFromTwoPointImprovements() throws IOException {
        ReferenceModel model = new ReferenceModel(workspace, 0);
        double best = Arrays.stream(model.numbers("y")).min().orElseThrow();
        Path study = model.study(GOAL, "pi");
        double[] chances = model.score(study, model.candidates());
        for (int i = 0; i < chances.length; i++) {
            assertEquals(
                    Normal.cdf((best - model.expected("/candidate_mean")[i])
                            / Math.sqrt(model.expected("/candidate_covariance/" + i)[i])),
                    chances[i],
                    1e-9);
        }
        assertEquals(chances[1], model.scoreTogether(study, model.candidates().select(1, 1)), 1e-3);

        study = model.study(
                GOAL + ", sample: one.csv", "ei2", "one.csv", model.candidates().select(1));
        double left = model.expected("/qei_quadrature")[0] - model.expected("/ei")[0];
        assertEquals(left, model.score(study, model.candidates())[0], 1e-9);
        assertEquals(left, model.scoreTogether(study, model.candidates().select(0, 0)), 1e-3);
    }

    @Test
    void betweenTwoDesignsIagoGivesTheEntropyOfTheirOrder() throws IOException {
        ReferenceModel model = new ReferenceModel(workspace, 1);
        Path study = model.study(
                GOAL + ", sample: two.csv",
                "iago, paths: 5000",
                "two.csv",
                model.candidates().select(0, 1));
        double[] first = model.expected("/candidate_covariance/0");
        double[] second = model.expected("/candidate_covariance/1");
        double[] means = model.expected("/candidate_mean");
        double best = Arrays.stream(model.numbers("y")).min().orElseThrow();
        double shift = second[0] / Math.sqrt(first[0]);
        // Once the first is run, the second is lower than it and than the best run, or not.
        double entropy = IntStream.range(0, 10)
                .mapToDouble(k -> Normal.quantile(0.05 + 0.1 * k))
                .map(z -> Normal.cdf((Math.min(best, means[0] + z * Math.sqrt(first[0])) - means[1] - z * shift)
                        / Math.sqrt(second[1] - shift * shift)))
                .map(p -> -(p * Math.log(p) + (1 - p) * Math.log(1 - p)) / Math.log(2))
                .average()
                .orElseThrow();
        assertEquals(entropy, model.score(study, model.candidates())[0], 0.02);
        assertEquals(entropy, model.scoreTogether(study, model.candidates().select(0, 0)), 0.03);
        assertEquals(0, model.scoreTogether(study, model.candidates().select(0, 1)), 1e-9);
    }

    /** Table 1, as recomputed with the paper's own constant in Branin's function. */
    @ParameterizedTest
    @CsvSource({
        "liar-min, 114.4, 120.3, 121.6",
        "liar-mean, 115.0, 118.8, 121.8",
        "liar-max, 112.7, 114.6, 114.6",
        "believer, 113.6, 118.3, 119.2",
        "best, 115.0, 120.3, 121.8"
    })
    void eachHeuristicHasTheImprovementOfThePaper(String heuristic, double ofTwo, double ofSix, double ofTen)
            throws IOException {
        Optima.giveRuns(
                workspace,
                IntStream.range(0, 9)
                        .mapToObj(k -> new double[] {k % 3 / 2.0, k / 3 / 2.0})
                        .toList(),
                x -> Optima.branin(
                        15 * x[0] - 5, 15 * x[1] + 0.1 / (4 * Math.PI * Math.PI) * Math.pow(15 * x[0] - 5, 2)));
        Path study =
                workspace.study(Optima.branin() + """
        runs: runs.csv
        model: {kernel: gaussian, variance: 104504.24, ranges: [%s, %s]}
        strategy: {initial: 9, criterion: {type: ei, batch: %s}}
        """.formatted(1 / Math.sqrt(5.27), 1 / Math.sqrt(0.26), heuristic));
        List<String> lines =
                sonde("ask", study, "-n", 10).succeeded().out().lines().toList();
        Map<Integer, Double> expected = Map.of(1, 83.71, 2, ofTwo, 6, ofSix, 10, ofTen);
        for (int size : heuristic.equals("best") ? List.of(10) : expected.keySet()) {
            double score = sonde(
                            "score",
                            study,
                            workspace.write("batch.csv", String.join("\n", lines.subList(0, size + 1))),
                            "--batch")
                    .numbers("score")[0];
            assertEquals(
                    expected.get(size),
                    heuristic.equals("best") ? Math.min(score, ofTen) : score,
                    heuristic.equals("best") ? 0 : 0.02 * expected.get(size));
        }
    }
}
