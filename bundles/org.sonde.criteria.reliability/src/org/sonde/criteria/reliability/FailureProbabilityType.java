package org.sonde.criteria.reliability;

import java.util.List;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.design.goal.Limit;
import org.sonde.options.Located;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The goal {@code failure-probability}. */
public final class FailureProbabilityType implements GoalType {
    private static final Option<Located<String>> OUTPUT =
            Option.required("output", ValueTypes.OUTPUT, "The output that has a limit.");
    private static final Option<Double> ABOVE =
            Option.optional("above", ValueTypes.NUMBER, "Failure is the output rising above this. Give this or below.");
    private static final Option<Double> BELOW =
            Option.optional("below", ValueTypes.NUMBER, "Failure is the output falling below this.");

    @Override
    public String summary() {
        return "The probability that an output passes a limit.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OUTPUT, ABOVE, BELOW, SAMPLE);
    }

    @Override
    public String defaultCriterion() {
        return "sur-j4";
    }

    @Override
    public Class<? extends Belief> beliefType() {
        return Excursion.class;
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        int output = variables.outputIndex(settings.get(OUTPUT));
        boolean above = settings.has(ABOVE);
        if (above == settings.has(BELOW)) {
            throw settings.placeOf(BELOW)
                    .refuse(
                            above ? "The goal has both 'above' and 'below'." : "The goal has no limit.",
                            "Give exactly one of 'above' and 'below', with the value at which the design fails.");
        }
        for (Input input : variables.space().inputs()) {
            if (input.law().isEmpty() && variables.space().sample().isEmpty()) {
                throw settings.place()
                        .refuse(
                                "A failure probability needs a law for every input, and '" + input.name()
                                        + "' has only a range.",
                                "Give it a law, such as 'law: uniform', or give the goal a 'sample' of the inputs.");
            }
        }
        return new FailureProbability(variables, output, new Limit(settings.get(above ? ABOVE : BELOW), above));
    }
}
