package org.sonde.criteria.optimization.internal.criterion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.criteria.optimization.internal.Fixtures;
import org.sonde.criteria.optimization.internal.Study;
import org.sonde.design.InputSpace;
import org.sonde.design.engine.Engine;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.special.Normal;

/** The criteria against DiceOptim's values, and the batches against those of Ginsbourger et al. (2008). */
class ImprovementReferenceTest {
    private static Study study(ReferenceModel model, InputSpace space) {
        return Study.minimising(space).model(model.model()).given(Fixtures.runs(model.points("X"), model.numbers("y")));
    }

    private static Scorer scorer(ReferenceModel model, String criterion) {
        return study(model, model.space()).criterion(criterion).engine().scorer();
    }

    /** A study whose only designs are some of the candidates. */
    private static Study among(ReferenceModel model, int... candidates) {
        return study(
                model,
                model.space().sampledBy(WeightedPoints.equal(model.candidates().select(candidates))));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void improvementsMatchSinglyAndInBatches(int index) throws IOException {
        ReferenceModel model = ReferenceModel.read(index);
        Points repeated = model.candidates().select(1, 1);
        Scorer improvement = scorer(model, "ei");
        assertArrayEquals(model.expected("/ei"), improvement.score(model.candidates()), 1e-9);
        double[] expected = model.expected("/qei_quadrature");
        for (int k = 0; k < expected.length; k++) {
            Points batch = model.batch(k);
            assertEquals(expected[k], improvement.scoreTogether(batch), batch.size() == 2 ? 1e-9 : 1e-4);
        }
        assertEquals(model.expected("/ei")[1], improvement.scoreTogether(repeated), 1e-9);

        Scorer gradient = scorer(model, "knowledge-gradient");
        assertArrayEquals(model.expected("/knowledge_gradient"), gradient.score(model.candidates()), 1e-9);
        assertEquals(model.expected("/knowledge_gradient")[1], gradient.scoreTogether(repeated), 1e-3);
    }

    @Test
    void theProbabilityOfImprovementFollowsFromTheMeansAndVariances() throws IOException {
        ReferenceModel model = ReferenceModel.read(0);
        double best = Arrays.stream(model.numbers("y")).min().orElseThrow();
        Scorer scorer = scorer(model, "pi");
        double[] chances = scorer.score(model.candidates());
        for (int i = 0; i < chances.length; i++) {
            double sd = Math.sqrt(model.expected("/candidate_covariance/" + i)[i]);
            assertEquals(Normal.cdf((best - model.expected("/candidate_mean")[i]) / sd), chances[i], 1e-9);
        }
        assertEquals(chances[1], scorer.scoreTogether(model.candidates().select(1, 1)), 1e-3);
    }

    @Test
    void theIntegratedImprovementFollowsFromTheTwoPointImprovement() throws IOException {
        ReferenceModel model = ReferenceModel.read(0);
        Scorer scorer = among(model, 1).criterion("ei2").engine().scorer();
        double left = model.expected("/qei_quadrature")[0] - model.expected("/ei")[0];
        assertEquals(left, scorer.score(model.candidates())[0], 1e-9);
        assertEquals(left, scorer.scoreTogether(model.candidates().select(0, 0)), 1e-3);
    }

    @Test
    void betweenTwoDesignsIagoGivesTheEntropyOfTheirOrder() throws IOException {
        ReferenceModel model = ReferenceModel.read(1);
        Scorer scorer = among(model, 0, 1)
                .criterion("iago", Map.of("paths", 5000))
                .engine()
                .scorer();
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
        assertEquals(entropy, scorer.score(model.candidates())[0], 0.02);
        assertEquals(entropy, scorer.scoreTogether(model.candidates().select(0, 0)), 0.03);
        assertEquals(0, scorer.scoreTogether(model.candidates().select(0, 1)), 1e-9);
    }

    /** Branin's function on the unit square. The paper has 5 where the usual function has 5.1. */
    private static double braninOfThePaper(double[] x) {
        double first = 15 * x[0] - 5;
        return Math.pow(15 * x[1] - 5 / (4 * Math.PI * Math.PI) * first * first + 5 / Math.PI * first - 6, 2)
                + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(first)
                + 10;
    }

    /** The improvement of the first so many points, in a batch of ten that follows the paper's nine runs. */
    private static IntToDoubleFunction improvementsOf(String heuristic) {
        Points grid = Points.of(
                2,
                IntStream.range(0, 9)
                        .mapToObj(k -> new double[] {k % 3 / 2.0, k / 3 / 2.0})
                        .toList());
        Study study = Study.minimising(Fixtures.cube(2, 0, 1))
                .model(Fixtures.fixed(
                        Kernels.gaussian(), Trend.CONSTANT, 104504.24, 1 / Math.sqrt(5.27), 1 / Math.sqrt(0.26)))
                .given(Fixtures.runs(grid, ImprovementReferenceTest::braninOfThePaper))
                .criterion("ei", Map.of("batch", heuristic));
        List<double[]> batch = new ArrayList<>();
        study.engine().ask(10, run -> batch.add(run.inputs()));
        Scorer scorer = study.engine().scorer();
        return size -> scorer.scoreTogether(Points.of(2, batch.subList(0, size)));
    }

    /** Table 1, as recomputed with the paper's own constant in Branin's function. */
    @ParameterizedTest
    @CsvSource({
        "liar-min, 114.4, 120.3, 121.6",
        "liar-mean, 115.0, 118.8, 121.8",
        "liar-max, 112.7, 114.6, 114.6",
        "believer, 113.6, 118.3, 119.2"
    })
    void eachHeuristicHasTheImprovementOfThePaper(String heuristic, double ofTwo, double ofSix, double ofTen) {
        IntToDoubleFunction improvement = improvementsOf(heuristic);
        Map.of(1, 83.71, 2, ofTwo, 6, ofSix, 10, ofTen)
                .forEach((size, expected) -> assertEquals(expected, improvement.applyAsDouble(size), 0.02 * expected));
    }

    @Test
    void theBestBatchIsAtLeastAsGoodAsAnyOfThePaper() {
        double improvement = improvementsOf("best").applyAsDouble(10);
        assertTrue(improvement >= 121.8, "The improvement is " + improvement);
    }

    /** The model is so sure that every improvement underflows. */
    @Test
    void hopelessCandidatesAreStillRankedAndTiesGoFarFromTheRuns() {
        Points designs = Points.ofColumns(new double[] {10.001, 3, 1.5, 6, 14});
        assertArrayEquals(new double[5], hopeless(designs, 1).scorer().score(designs));
        assertEquals(1.5, hopeless(designs, 1).ask().orElseThrow().inputs()[0]);
        assertEquals(
                5,
                hopeless(Points.ofColumns(new double[] {2, 5, 13}), 0.001)
                        .ask()
                        .orElseThrow()
                        .inputs()[0]);
    }

    private static Engine hopeless(Points designs, double range) {
        return Study.minimising(Fixtures.cube(1, 0, 20).sampledBy(WeightedPoints.equal(designs)))
                .model(Fixtures.fixed(Kernels.matern(2.5), Trend.CONSTANT, 1, range))
                .given(Fixtures.runs(Points.ofColumns(new double[] {0, 10, 20}), 0, 100, 100))
                .criterion("ei")
                .spendingTheWholeBudget()
                .engine();
    }
}
