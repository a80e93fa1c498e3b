package org.sonde.criteria.exploration.internal;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sonde.design.Variables;
import org.sonde.design.builtin.BuiltInGoal;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Goal;
import org.sonde.gp.Model;
import org.sonde.options.Located;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueType;
import org.sonde.options.ValueTypes;
import org.sonde.options.text.Spelling;

/** The goal {@code surrogate}. */
public final class SurrogateType extends BuiltInGoal {
    private static final String NAMES = "the name of an output, or a list of them";
    private static final ValueType<List<Located<String>>> LIST =
            ValueTypes.listOf(ValueTypes.OUTPUT, NAMES).where(names -> !names.isEmpty(), NAMES);

    private static final Option<List<Located<String>>> OUTPUT = Option.required(
            "output",
            ValueType.of(
                            NAMES,
                            (key, node) -> LIST.parser()
                                    .parse(
                                            key,
                                            node instanceof Node.Scalar
                                                    ? new Node.Sequence(List.of(node), node.place())
                                                    : node))
                    .shownAs(ValueTypes.OUTPUT.field()),
            "The output to model. In the study file it may be a list of several.");
    private static final Option<Double> Q2 = Option.withDefault(
            "q2",
            ValueTypes.POSITIVE.where(value -> value < 1, "a fraction between 0 and 1, such as 0.99"),
            "0.99",
            "The share of the output's variance that the model must predict, each run being left out in turn.");

    public SurrogateType() {
        super(
                Belief.class,
                "A fast model that can replace the solver, and which inputs matter.",
                List.of(OUTPUT, Q2, SAMPLE));
    }

    /** The tolerance is the share of the variance that may stay unexplained. */
    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        return new Defaults(
                "imse",
                BigDecimal.ONE.subtract(BigDecimal.valueOf(settings.get(Q2))).doubleValue());
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        Map<String, Goal> each = new LinkedHashMap<>();
        for (Located<String> named : settings.get(OUTPUT)) {
            String name = Spelling.inAnyCase(named.value(), variables.allOutputNames())
                    .orElse("");
            int curve = variables.curveNames().indexOf(name);
            each.put(
                    name,
                    curve >= 0
                            ? new CurveSurrogate(variables, curve)
                            : new Surrogate(variables, variables.outputIndex(named)));
        }
        List<Goal> goals = List.copyOf(each.values());
        return goals.size() == 1 ? goals.get(0) : new Surrogates(List.copyOf(each.keySet()), goals);
    }
}
