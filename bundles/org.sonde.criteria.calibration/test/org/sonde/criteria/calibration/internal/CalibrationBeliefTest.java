package org.sonde.criteria.calibration.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.design.Run;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.special.Normal;

/** What a calibration finds from a given model, and its criteria against their definitions. */
class CalibrationBeliefTest {
    /** The least 0.9 quantile of the ratios of {@link Fixtures#cost}. */
    private static final double FACTOR = leastFactor();

    private static final CalibrationBelief UNSURE = Fixtures.belief(Fixtures.unsure(), "level", 0.9);
    private static final Points BATCH = Points.of(new double[] {1, 0.1}, new double[] {1.3, 0.9});

    /** A factor 1 + 2 r² holds from u = 0.1 to 1 if t is r √1.1 above 0.6, and r √2 below 1.5. */
    private static double leastFactor() {
        return 1 + 2 * Math.pow(0.9 / (Math.sqrt(1.1) + Math.sqrt(2)), 2);
    }

    private static Map<String, Double> figures(Findings findings) {
        return findings.figures().stream().collect(Collectors.toMap(Figure::key, Figure::value));
    }

    /** The mean variance of J(first) − α J(second), once the model is conditioned on a batch. */
    private static double varianceAfter(Points batch, Points first, Points second, double alpha) {
        Posterior after = Fixtures.unsure();
        for (double[] point : batch.rows()) {
            after = after.with(point, 0);
        }
        double sum = 0;
        for (int i = 0; i < first.size(); i++) {
            JointPrediction pair = after.predictJointly(Points.of(first.row(i), second.row(i)));
            sum += pair.variance(0) + alpha * alpha * pair.variance(1) - 2 * alpha * pair.covarianceWith(pair, 1)[0];
        }
        return sum / first.size();
    }

    @Test
    void aModelThatKnowsTheCostIsPreciseAndRight() {
        CalibrationBelief belief =
                Fixtures.belief(Fixtures.exact(Fixtures.VARIABLES.space(), Fixtures::cost), "level", 0.9);
        Findings findings = belief.findings();
        assertTrue(findings.precise() && findings.estimate().orElseThrow().covers(FACTOR), findings::toString);
        assertEquals(List.of(), findings.warnings());
        for (String key : List.of("gamma", "gamma-lower", "gamma-upper")) {
            assertEquals(0.9, figures(findings).get(key), 0.005, key);
        }
        // At t = 1, the mean of 1 + u + 2 (0.5 − u)² is 1.5 + 1/6.
        Map<?, ?> leastMean = (Map<?, ?>) belief.keys().get("least-mean");
        assertEquals(1, (Double) ((Map<?, ?>) leastMean.get("inputs")).get("t"), 0.002);
        assertEquals(1.5 + 1 / 6.0, (Double) leastMean.get("mean-cost"), 0.002);
    }

    @Test
    void anUnsureModelIsNotPreciseAndItsIntervalsHoldTheTruth() {
        Findings findings = UNSURE.findings();
        Map<String, Double> figures = figures(findings);
        assertFalse(findings.precise());
        assertTrue(findings.estimate().orElseThrow().covers(FACTOR), findings::toString);
        assertTrue(
                figures.get("gamma-lower") < figures.get("gamma") && figures.get("gamma") < figures.get("gamma-upper"),
                figures::toString);
    }

    @Test
    void aCostThatComesNearZeroIsNeverPrecise() {
        Findings findings = Fixtures.belief(
                        Fixtures.exact(Fixtures.VARIABLES.space(), x -> 1e-9 + Math.pow(x[0] - x[1], 2)), "level", 0.9)
                .findings();
        assertFalse(findings.precise());
        assertTrue(findings.warnings().toString().contains("near 0"), findings::toString);
    }

    @Test
    void theChanceOfStayingWithinAFactorIsTheShareOfSamplePathsThatDo() {
        Points pair = Points.of(new double[] {1, 0.1}, new double[] {0.6, 0.1});
        double[][] paths = Fixtures.unsure().predictJointly(pair).samplePaths(20_000, new Seed(3).stream());
        ScenarioCosts costs = new ScenarioCosts(Fixtures.unsure(), pair, 0.01);
        for (double deviations : new double[] {-1, 0.5}) {
            double alpha = costs.ratio(0, deviations);
            double share =
                    Stream.of(paths).filter(path -> path[0] <= alpha * path[1]).count() / 20_000.0;
            assertTrue(share > 0.05 && share < 0.95, "The share is " + share);
            assertEquals(share, Normal.cdf(costs.zScore(0, alpha)), 0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSliceCriteriaAreTheVarianceThatTheRunsLeave(boolean ofDelta) {
        Scorer scorer = Fixtures.criterion(ofDelta ? new DeltaVariance() : new SliceImse())
                .scorer(UNSURE);
        Points slice = UNSURE.paths.block(UNSURE.paths.candidate());
        Points minimisers = UNSURE.plugIn.minimisersAt(slice);
        double alpha = ofDelta ? UNSURE.alpha : 0;
        assertEquals(1, Arrays.stream(slice.column(0)).distinct().count());
        assertEquals(1, scorer.scoreTogether(BATCH) / varianceAfter(BATCH, slice, minimisers, alpha), 1e-6);
        assertEquals(1, scorer.score(BATCH)[1] / varianceAfter(BATCH.select(1), slice, minimisers, alpha), 1e-6);
    }

    @Test
    void forTheTargetedVarianceARepeatedRunTeachesNothingAndEachNewOneTeachesMore() {
        Scorer scorer = Fixtures.criterion(new TargetedDelta()).scorer(UNSURE);
        double[] repeated = scorer.score(Fixtures.unsure().observations().points());
        double[] alone = scorer.score(BATCH);
        Arrays.stream(repeated).forEach(score -> assertEquals(1, score / repeated[0], 1e-9));
        assertTrue(scorer.lowerIsBetter() && Math.max(alone[0], alone[1]) < repeated[0]);
        assertTrue(scorer.scoreTogether(BATCH) < Math.min(alone[0], alone[1]));
        assertEquals(1, scorer.scoreTogether(BATCH.select(0, 0)) / alone[0], 1e-5);
    }

    @Test
    void aCheckRunsEachScenarioAtTheAnswerAndAtItsOwnBest() {
        CalibrationBelief belief =
                Fixtures.belief(Fixtures.exact(Fixtures.VARIABLES.space(), Fixtures::cost), "level", 0.9);
        Verifier verifier = belief.verifier(12, new Seed(1)).orElseThrow();
        List<double[]> points = verifier.points();
        assertEquals(12, points.size());
        for (int k = 0; k < points.size(); k += 2) {
            assertEquals(belief.focus().orElseThrow()[0], points.get(k)[0]);
            assertEquals(0.5 + points.get(k)[1], points.get(k + 1)[0], 0.02);
        }
        for (double factor : new double[] {1, 1.1}) {
            Verification found = verifier.judge(
                    belief.findings().estimate().orElseThrow(),
                    points.stream()
                            .map(x -> Run.pending(1, x).done(factor * Fixtures.cost(x)))
                            .toList());
            assertEquals(factor == 1 ? 12 : 0, found.asPredicted());
            assertEquals(factor == 1, found.agrees());
            assertEquals(factor == 1, found.estimate().orElseThrow().value() > 0.999);
        }
    }
}
