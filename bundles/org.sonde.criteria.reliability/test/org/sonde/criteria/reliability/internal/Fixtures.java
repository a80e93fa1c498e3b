package org.sonde.criteria.reliability.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.internal.probability.FailureProbability;
import org.sonde.criteria.reliability.internal.sur.SurJ4;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Limit;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.Tuning;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.options.Settings;

/** Small reliability problems for the tests of this bundle. */
public final class Fixtures {
    private Fixtures() {}

    public static InputSpace standardNormal(int dimension) {
        return InputSpace.of(IntStream.range(0, dimension)
                .mapToObj(j -> Input.uncertain("x" + j, "", Laws.normal(0, 1)))
                .toList());
    }

    public static FailureProbability above(InputSpace space, double threshold) {
        return past(space, new Limit(threshold, true));
    }

    public static FailureProbability past(InputSpace space, Limit limit) {
        return new FailureProbability(new Variables(space, List.of(new Output("y", ""))), Event.of(0, limit));
    }

    public static Criterion<Belief> criterion(CriterionType<?> type) {
        return type.createForEngine(Settings.of(type, Map.of()));
    }

    public static Plan plan(FailureProbability goal, int budget, long seed) {
        return plan(goal, Model.of(Kernels.matern(2.5)), budget, seed);
    }

    /** With the model, the criterion and the seed that a study has by default. */
    public static Plan defaultPlan(FailureProbability goal, int budget) {
        return plan(goal, Model.of(Kernels.matern(2.5)).with(Tuning.FULL), budget, 1);
    }

    private static Plan plan(FailureProbability goal, Model model, int budget, long seed) {
        Strategy strategy = new Strategy(
                criterion(new SurJ4()),
                Strategy.defaultInitial(model, goal.variables().space().dimension()),
                budget,
                0.03,
                true);
        return new Plan(goal.variables(), goal, model, strategy, new Seed(seed));
    }

    /** Runs to the end. The solver fails where the function is NaN. */
    public static Result finish(Engine engine, ToDoubleFunction<double[]> function) {
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            double value = function.applyAsDouble(next.get().inputs());
            engine.tell(
                    Double.isNaN(value)
                            ? next.get().failed("It crashed.")
                            : next.get().done(value));
        }
        return engine.result();
    }

    public static Observations observe(Points points, ToDoubleFunction<double[]> function) {
        return new Observations(
                points,
                IntStream.range(0, points.size())
                        .mapToDouble(i -> function.applyAsDouble(points.row(i)))
                        .toArray());
    }

    /** A model that knows a linear function exactly, so that only the sampling error is left. Its runs lie far out. */
    public static Posterior exact(int dimension, ToDoubleFunction<double[]> linear) {
        Points normal = new Sobol(32, dimension).normal(new Seed(1).stream());
        Points wide = Points.ofColumns(IntStream.range(0, dimension)
                .mapToObj(j -> Arrays.stream(normal.column(j)).map(x -> 4 * x).toArray())
                .toArray(double[][]::new));
        return new Prior(
                        Kernels.matern(2.5),
                        Trend.LINEAR,
                        new Parameters(1e-20, Collections.nCopies(dimension, 1.0), 0))
                .given(observe(wide, linear));
    }
}
