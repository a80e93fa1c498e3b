package org.sonde.criteria.calibration.internal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Observations;
import org.sonde.gp.Parameters;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prior;
import org.sonde.gp.Trend;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.sampling.Sobol;
import org.sonde.options.Settings;

/** Small calibrations for the tests of this bundle. */
final class Fixtures {
    /** The parameter t, the uncertain input u, and the output y. */
    static final Variables VARIABLES = new Variables(
            InputSpace.of(List.of(Input.ranged("t", "", 0, 2, false), Input.uncertain("u", "", Laws.uniform(0, 1)))),
            List.of(new Output("y", "")));

    private Fixtures() {}

    static Goal goal(Map<String, ?> keys) {
        GoalType type = new CalibrationType();
        return type.create(Settings.of(type, keys), VARIABLES);
    }

    static Criterion<Belief> criterion(CriterionType<?> type) {
        return type.createForEngine(Settings.of(type, Map.of()));
    }

    /** A cost whose least value is 1 + u, at t = 0.5 + u. */
    static double cost(double[] x) {
        return 1 + x[1] + 2 * Math.pow(x[0] - 0.5 - x[1], 2);
    }

    private static Observations observe(InputSpace space, int runs, ToDoubleFunction<double[]> cost) {
        Points points = space.spread(new Sobol(runs, space.dimension()).uniform(new Seed(1).stream()));
        return new Observations(points, points.rows().stream().mapToDouble(cost).toArray());
    }

    /** A model that knows a quadratic function exactly. */
    static Posterior exact(InputSpace space, ToDoubleFunction<double[]> quadratic) {
        Parameters parameters = new Parameters(1e-16, Collections.nCopies(space.dimension(), 0.5), 0);
        return new Prior(Kernels.matern(2.5), Trend.QUADRATIC, parameters).given(observe(space, 24, quadratic));
    }

    /** A model of {@link #cost} from few runs. */
    static Posterior unsure() {
        return new Prior(Kernels.matern(2.5), Trend.CONSTANT, new Parameters(4, List.of(3.0, 2.5), 0))
                .given(observe(VARIABLES.space(), 12, Fixtures::cost));
    }

    /** {@code question} is level or alpha. */
    static CalibrationBelief belief(Posterior model, String question, double value) {
        return (CalibrationBelief)
                goal(Map.of("output", "y", question, value)).assess(output -> model, 0.02, new Seed(2));
    }
}
