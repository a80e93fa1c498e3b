package org.sonde.criteria.reliability.internal.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonde.criteria.reliability.internal.Fixtures;
import org.sonde.criteria.reliability.internal.quantile.QuantileType;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Engine;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Verdict;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.options.BadInputException;
import org.sonde.options.Settings;

/** Checks by fresh runs, of a model that knows y = x₀ + x₁ exactly. So the true probabilities are known. */
class CheckTest {
    private static final InputSpace SPACE = Fixtures.standardNormal(2);
    private static final ToDoubleFunction<double[]> SUM = x -> (x[0] + x[1]) / Math.sqrt(2);
    private static final Posterior MODEL = Fixtures.exact(2, SUM);

    private static Belief belief(Goal goal) {
        return goal.assess(output -> MODEL, 0.03, new Seed(1));
    }

    private static Verification check(Belief belief, int count, ToDoubleFunction<double[]> solver) {
        Verifier verifier = belief.verifier(count, new Seed(5)).orElseThrow();
        return verifier.judge(
                belief.findings().estimate().orElseThrow(),
                verifier.points().stream()
                        .map(point -> {
                            double value = solver.applyAsDouble(point);
                            return Double.isNaN(value)
                                    ? Run.pending(1, point).failed("It crashed.")
                                    : Run.pending(1, point).done(value);
                        })
                        .toList());
    }

    private static Goal goal(GoalType type, Map<String, ?> keys) {
        return type.create(Settings.of(type, keys), new Variables(SPACE, List.of(new Output("y", ""))));
    }

    /**
     * The solver is shifted so that the rarer side has {@code factor} times the probability that the model gives it.
     */
    @ParameterizedTest
    @CsvSource({"3, 1", "3, 3", "3, 0.333", "5, 3", "-3, 1", "-3, 3", "-3, 0.333"})
    void theEstimateFollowsTheSolverAndNotTheModel(double limit, double factor) {
        double rarer = factor * Normal.cdf(-Math.abs(limit));
        double shift = limit + Math.signum(limit) * Normal.quantile(rarer);
        Verification found = check(belief(Fixtures.above(SPACE, limit)), 30, x -> SUM.applyAsDouble(x) + shift);

        Estimate estimate = found.estimate().orElseThrow();
        assertEquals(rarer, limit > 0 ? estimate.value() : 1 - estimate.value(), 0.25 * rarer);
        assertEquals(30, found.runs());
        assertEquals(factor == 1, found.agrees());
        assertEquals(factor == 1, found.asPredicted() == 30);
    }

    /** The solver fails in a band of the right probability, just short of the predicted limit. */
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void theRightSumFromTheWrongPlaceDoesNotAgree(int sign) {
        double inner = -Normal.quantile(2 * Normal.cdf(-3));
        Verification found = check(belief(Fixtures.above(SPACE, 3 * sign)), 100, x -> {
            double y = sign * SUM.applyAsDouble(x);
            return y > inner && y < 3 ? 9 * sign : 0;
        });
        double estimate = found.estimate().orElseThrow().value();
        assertEquals(Normal.cdf(-3), Math.min(estimate, 1 - estimate), 0.15 * Normal.cdf(-3));
        assertFalse(found.agrees());
    }

    @Test
    void manyRunsMeasureAModeThatTheModelLacks() {
        Verification found = check(belief(Fixtures.above(SPACE, 3)), 1000, x -> x[1] < -2.9 ? 9 : SUM.applyAsDouble(x));
        double truth = Normal.cdf(-3) + Normal.cdf(-2.9);
        assertEquals(truth, found.estimate().orElseThrow().value(), 0.08 * truth);
        assertFalse(found.agrees());
    }

    @Test
    void aRunWithNoResultWidensTheIntervalAndMostMustHaveOne() {
        Belief belief = belief(Fixtures.above(SPACE, 3));
        Estimate whole = check(belief, 30, SUM).estimate().orElseThrow();
        Verification holed = check(belief, 30, x -> SUM.applyAsDouble(x) > 3.2 ? Double.NaN : SUM.applyAsDouble(x));
        assertEquals(whole.value(), holed.estimate().orElseThrow().value());
        assertTrue(holed.estimate().orElseThrow().lower() < 0.7 * whole.lower());
        assertTrue(holed.asPredicted() < 30);
        assertFalse(check(belief, 30, x -> Double.NaN).agrees());
    }

    @Test
    void aSampleThatIsRunWholeGivesItsExactShare() {
        Points points = new Sobol(20, 2).normal(new Seed(3).stream());
        Belief belief = belief(Fixtures.above(SPACE.sampledBy(WeightedPoints.equal(points)), 0.5));
        Verification found = check(belief, 30, x -> x[0]);
        double share = points.rows().stream().filter(x -> x[0] > 0.5).count() / 20.0;
        assertEquals(20, found.runs());
        assertEquals(share, found.estimate().orElseThrow().lower(), 1e-12);
        assertEquals(share, found.estimate().orElseThrow().upper(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.999, 0", "0.999, 0.35", "0.999, -0.35", "0.01, 0", "0.01, 0.4", "0.5, 0"})
    void aQuantileMovesWithTheSolver(double level, double shift) {
        Belief belief = belief(goal(new QuantileType(), Map.of("output", "y", "level", level)));
        Verification found = check(belief, 30, x -> SUM.applyAsDouble(x) + shift);
        assertEquals(
                Normal.quantile(level) + shift, found.estimate().orElseThrow().value(), 0.12);
        assertTrue(found.estimate().orElseThrow().covers(Normal.quantile(level) + shift), found::toString);
        assertEquals(shift == 0, found.agrees());
    }

    @Test
    void theQuantileOfASampleThatIsRunWholeIsOneOfItsValues() {
        Points points = new Sobol(20, 2).normal(new Seed(3).stream());
        GoalType type = new QuantileType();
        Goal goal = type.create(
                Settings.of(type, Map.of("output", "y", "level", 0.8)),
                new Variables(SPACE.sampledBy(WeightedPoints.equal(points)), List.of(new Output("y", ""))));
        Verification found = check(belief(goal), 30, SUM);
        assertEquals(
                points.rows().stream().mapToDouble(SUM).sorted().toArray()[15],
                found.estimate().orElseThrow().value());
        assertTrue(found.agrees());
    }

    @Test
    void anEventTooRareToResolveIsSoughtWithinReachAndKeepsAnUpperBound() {
        Belief belief = belief(Fixtures.above(SPACE, 100));
        Verification found = check(belief, 30, SUM);
        assertTrue(found.agrees() && found.estimate().orElseThrow().upper() > 0, found::toString);
        assertFalse(check(belief, 30, x -> x[0] < -4 ? 200 : 0).agrees());
    }

    /**
     * The values from 2.95 to 3.05 are all printed as the limit. Taken as safe, they would lower the estimate by 15%.
     */
    @Test
    void aValueThatIsPrintedAsTheLimitTellsNoSide() {
        ToDoubleFunction<double[]> printed = x -> Math.rint(10 * (x[0] + 1e-3 * x[1])) / 10;
        Engine engine = new Engine(Fixtures.defaultPlan(Fixtures.above(SPACE, 3), 22));
        Fixtures.finish(engine, printed);
        assertTrue(engine.outputModel(0).isRounded());
        Verification found = check(engine.belief(), 100, printed);
        assertEquals(100, found.asPredicted());
        assertEquals(Normal.cdf(-3), found.estimate().orElseThrow().value(), 0.08 * Normal.cdf(-3));
        assertTrue(found.notes().toString().contains("too few digits"));
    }

    @Test
    void theVerdictNeedsTheWholeIntervalOnOneSide() {
        Acceptance accepted = goal(
                        new FailureProbabilityType(), Map.of("output", "y", "above", 3, "accept", Map.of("index", 3.8)))
                .acceptance()
                .orElseThrow();
        assertEquals(7.2348e-5, accepted.probability(), 1e-9);
        assertEquals(Verdict.MET, accepted.verdict(new Estimate(6e-5, 5e-5, 7e-5)));
        assertEquals(Verdict.UNDECIDED, accepted.verdict(new Estimate(6e-5, 5e-5, 8e-5)));
        assertEquals(Verdict.UNDECIDED, accepted.verdict(new Estimate(8e-5, 7e-5, 9e-5)));
        assertEquals(Verdict.NOT_MET, accepted.verdict(new Estimate(9e-5, 8e-5, 1e-4)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8", "0", "-1e-4", "small"})
    void whatIsNoProbabilityIsRefusedWithBothForms(String accept) {
        String message = assertThrows(
                        BadInputException.class,
                        () -> goal(new FailureProbabilityType(), Map.of("output", "y", "above", 3, "accept", accept)))
                .getMessage();
        assertTrue(message.contains("such as 1e-4") && message.contains("{index: 3.8}"), message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theChartsShowTheTrueCurveTheTrueDensityAndEqualShares(boolean above) {
        List<Plot> plots =
                belief(Fixtures.past(SPACE, new Limit(above ? 3 : -3, above))).plots();

        Plot.Curve curve = (Plot.Curve) plots.get(0).series().get(1);
        Plot.Band band = (Plot.Band) plots.get(0).series().get(0);
        for (int k = 0; k < curve.x().length; k++) {
            assertEquals(1, curve.y()[k] / Normal.cdf(-Math.abs(curve.x()[k])), 0.2, "at " + curve.x()[k]);
            assertTrue(band.lower()[k] <= curve.y()[k] && curve.y()[k] <= band.upper()[k]);
        }
        assertTrue(curve.y()[0] > 500 * curve.y()[curve.y().length - 1]);

        Plot.Curve density = (Plot.Curve) plots.get(1).series().get(1);
        for (int k = 0; k < density.x().length; k += 2) {
            assertEquals(Normal.density(0.5 * (density.x()[k] + density.x()[k + 1])), density.y()[k], 0.02);
        }
        ((Plot.Bars) plots.get(2).series().get(0)).values().forEach(share -> assertEquals(50, share.value(), 2));
    }
}
