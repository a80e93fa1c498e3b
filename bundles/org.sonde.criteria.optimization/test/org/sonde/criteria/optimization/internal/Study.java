package org.sonde.criteria.optimization.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sonde.criteria.optimization.internal.criterion.DescendingImprovement;
import org.sonde.criteria.optimization.internal.criterion.ExpectedImprovement;
import org.sonde.criteria.optimization.internal.criterion.HypervolumeImprovement;
import org.sonde.criteria.optimization.internal.criterion.Iago;
import org.sonde.criteria.optimization.internal.criterion.IntegratedImprovement;
import org.sonde.criteria.optimization.internal.criterion.KnowledgeGradient;
import org.sonde.criteria.optimization.internal.criterion.ProbabilityOfImprovement;
import org.sonde.criteria.optimization.internal.goal.OptimizationType;
import org.sonde.design.InputSpace;
import org.sonde.design.Output;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Plan;
import org.sonde.design.engine.Strategy;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Model;
import org.sonde.gp.Tuning;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Seed;
import org.sonde.options.Settings;

/** Builds the engine of an optimisation. What is not set has the value that a study file gives it by default. */
public final class Study {
    private static final Map<String, CriterionType<?>> CRITERIA = Map.of(
            "ei", new ExpectedImprovement(),
            "ei-descent", new DescendingImprovement(),
            "pi", new ProbabilityOfImprovement(),
            "ei2", new IntegratedImprovement(),
            "knowledge-gradient", new KnowledgeGradient(),
            "iago", new Iago(),
            "ehvi", new HypervolumeImprovement());

    private final Variables variables;
    private final Map<String, ?> keys;
    private Model model = Model.of(Kernels.matern(2.5)).with(Tuning.FULL);
    private Optional<String> criterion = Optional.empty();
    private Map<String, ?> options = Map.of();
    private List<Run> runs = List.of();
    private int budget = 100;
    private boolean stopWhenConverged = true;

    /** {@code keys} are those of the goal. */
    public Study(InputSpace space, List<String> outputs, Map<String, ?> keys) {
        variables = new Variables(
                space, outputs.stream().map(name -> new Output(name, "")).toList());
        this.keys = keys;
    }

    /** Of one output, y. */
    public static Study minimising(InputSpace space) {
        return new Study(space, List.of("y"), Map.of("minimize", List.of("y")));
    }

    public Study model(Model other) {
        model = other;
        return this;
    }

    public Study criterion(String id) {
        return criterion(id, Map.of());
    }

    public Study criterion(String id, Map<String, ?> values) {
        criterion = Optional.of(id);
        options = values;
        return this;
    }

    /** The runs take the place of the initial design. */
    public Study given(List<Run> done) {
        runs = done;
        return this;
    }

    public Study budget(int most) {
        budget = most;
        return this;
    }

    public Study spendingTheWholeBudget() {
        stopWhenConverged = false;
        return this;
    }

    public Engine engine() {
        GoalType goal = new OptimizationType();
        Settings settings = Settings.of(goal, keys);
        Defaults defaults = goal.defaults(settings, variables, model);
        CriterionType<?> type = CRITERIA.get(criterion.orElse(defaults.criterion()));
        Strategy strategy = new Strategy(
                type.createForEngine(Settings.of(type, options)),
                runs.isEmpty()
                        ? Strategy.defaultInitial(model, variables.space().dimension())
                        : runs.size(),
                budget,
                defaults.tolerance(),
                stopWhenConverged);
        Plan plan = new Plan(variables, goal.create(settings, variables), model, strategy, new Seed(1));
        return new Engine(plan, runs, List.of(), UnaryOperator.identity());
    }

    /** Runs to the end, with one function for each output. */
    @SafeVarargs
    public final Engine run(ToDoubleFunction<double[]>... outputs) {
        Engine engine = engine();
        for (Optional<Run> next = engine.ask(); next.isPresent(); next = engine.ask()) {
            double[] inputs = next.get().inputs();
            double[] values = new double[outputs.length];
            Arrays.setAll(values, k -> outputs[k].applyAsDouble(inputs));
            engine.tell(next.get().done(values));
        }
        return engine;
    }
}
