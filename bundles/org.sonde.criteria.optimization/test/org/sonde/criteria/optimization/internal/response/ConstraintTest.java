package org.sonde.criteria.optimization.internal.response;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sonde.criteria.optimization.internal.belief.OptimumBelief;
import org.sonde.criteria.optimization.internal.criterion.ExpectedImprovement;
import org.sonde.criteria.optimization.internal.criterion.ProbabilityOfImprovement;
import org.sonde.criteria.optimization.internal.goal.OptimizationType;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Scorer;
import org.sonde.gp.Estimation;
import org.sonde.gp.Model;
import org.sonde.gp.Trend;
import org.sonde.gp.Tuning;
import org.sonde.gp.Warp;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Settings;

/** A constraint with two limits is one band on one value. */
class ConstraintTest {
    private static final Variables VARIABLES = new Variables(
            InputSpace.of(List.of(Input.ranged("x", "", 0, 100, false))),
            List.of(new Output("cost", ""), new Output("gap", "")));
    private static final Points FAR = Points.of(new double[] {100});
    /** A standard normal value lies in ±HALF with probability 0.093, and on the right side of each limit with 0.547. */
    private static final double HALF = 0.117;

    private static Goal goal(Object... constraints) {
        OptimizationType type = new OptimizationType();
        return type.create(
                Settings.of(type, Map.of("minimize", "cost", "constraints", List.of(constraints))), VARIABLES);
    }

    /** One run at 0, which says nothing about the design at 100: there both outputs are standard normal. */
    private static Belief belief(Goal goal, double gap) {
        Run run = Run.pending(1, new double[] {0}).done(0.5, gap);
        Model fixed = new Model(
                List.of(Kernels.matern(2.5)),
                Trend.ZERO,
                Estimation.REML,
                Optional.of(1.0),
                Optional.of(List.of(1.0)),
                Optional.of(0.0));
        Engine engine = new Engine(new Plan(
                VARIABLES,
                goal,
                fixed,
                new Strategy(criterion(new ExpectedImprovement()), 1, 9, 1e-4, true),
                new Seed(1)));
        engine.tell(run);
        return engine.belief();
    }

    private static Criterion<Belief> criterion(CriterionType<OptimumBelief> type) {
        return type.createForEngine(Settings.of(type, Map.of()));
    }

    private static Goal band() {
        return goal(Map.of("output", "gap", "above", -HALF, "below", HALF));
    }

    private static double mean(ToDoubleFunction<double[]> ofCostAndGap) {
        return new Sobol(1 << 17, 2)
                .normal(new Seed(2).stream()).rows().stream()
                        .mapToDouble(ofCostAndGap)
                        .average()
                        .orElseThrow();
    }

    @Test
    void improvementsAreWeighedByTheProbabilityOfTheBand() {
        Belief belief = belief(band(), 0);
        Scorer chance = criterion(new ProbabilityOfImprovement()).scorer(belief);
        assertEquals(0.0931, chance.score(FAR)[0] / Normal.cdf(0.5), 1e-4);
        assertEquals(chance.score(FAR)[0], chance.scoreTogether(FAR), 1e-3);
        assertEquals(
                mean(y -> Math.abs(y[1]) <= HALF ? Math.max(0, 0.5 - y[0]) : 0),
                criterion(new ExpectedImprovement()).scorer(belief).score(FAR)[0],
                1e-4);
    }

    /** The run misses by 1. The box reaches 0.3 beyond it and beyond 0, and 0.3 to each side of the run's cost. */
    @Test
    void beforeAFeasibleRunTheBandIsOneAxisOfTheExtendedRule() {
        double volume = mean(y -> {
            double violation = Math.abs(y[1]) - HALF;
            return violation > 0
                    ? 0.6 * Math.max(0, 1 - violation)
                    : 0.6 + 0.3 * Math.max(0, Math.min(0.6, 0.8 - y[0]));
        });
        assertEquals(
                volume / (0.6 * 1.6),
                criterion(new ExpectedImprovement())
                        .scorer(belief(band(), 1 + HALF))
                        .score(FAR)[0],
                1e-4);
    }

    @Test
    void aLimitThatAnotherImpliesDoesNotCount() {
        Goal twice = goal(
                Map.of("output", "gap", "below", 1),
                Map.of("output", "gap", "below", 0.2),
                Map.of("output", "gap", "below", 0.2));
        assertEquals(
                Normal.cdf(0.5) * Normal.cdf(0.2),
                criterion(new ProbabilityOfImprovement())
                        .scorer(belief(twice, 0))
                        .score(FAR)[0],
                1e-9);
    }

    /**
     * For the upper limit alone, a warp centred there would fit best. It would compress the values near the lower
     * limit.
     */
    @Test
    void theWarpServesBothLimits() {
        Goal goal = goal(Map.of("output", "gap", "above", -300, "below", 1));
        Engine engine = new Engine(new Plan(
                VARIABLES,
                goal,
                Model.of(Kernels.matern(2.5)).with(Tuning.FULL),
                new Strategy(criterion(new ExpectedImprovement()), 1, 99, 1e-4, true),
                new Seed(1)));
        IntStream.rangeClosed(0, 20)
                .forEach(k ->
                        engine.tell(Run.pending(k + 1, new double[] {5 * k}).done(k, Math.sinh(k - 10.0))));
        Warp warp = engine.outputModel(1).warp();
        assertEquals(-149.5, warp.centre());
        assertTrue(warp.scale() > 150.5);
    }
}
