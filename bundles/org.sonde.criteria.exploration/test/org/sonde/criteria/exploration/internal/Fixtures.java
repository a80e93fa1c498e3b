package org.sonde.criteria.exploration.internal;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.gp.Model;
import org.sonde.gp.Observations;
import org.sonde.gp.Posterior;
import org.sonde.gp.Tuning;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Law;
import org.sonde.options.Settings;

/** Small problems for the tests of this bundle. */
final class Fixtures {
    /** The model that a study has by default. */
    static final Model MODEL = Model.of(Kernels.matern(2.5)).with(Tuning.FULL);

    private Fixtures() {}

    /** The inputs x1, x2 and so on. */
    static InputSpace space(Law... laws) {
        return InputSpace.of(IntStream.range(0, laws.length)
                .mapToObj(j -> Input.uncertain("x" + (j + 1), "", laws[j]))
                .toList());
    }

    /** With the one output y. */
    static Variables variables(InputSpace space) {
        return new Variables(space, List.of(new Output("y", "")));
    }

    static Observations observe(Points points, ToDoubleFunction<double[]> solver) {
        return new Observations(
                points, points.rows().stream().mapToDouble(solver).toArray());
    }

    /** What the goal surrogate makes of a model. */
    static Belief belief(InputSpace space, Posterior model, double tolerance) {
        return new Surrogate(variables(space), 0).assess(output -> model, tolerance, new Seed(1));
    }

    static Criterion<Belief> criterion(CriterionType<?> type) {
        return type.createForEngine(Settings.of(type, Map.of()));
    }
}
