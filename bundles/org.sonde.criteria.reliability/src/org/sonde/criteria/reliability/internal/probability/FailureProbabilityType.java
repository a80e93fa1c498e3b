package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.criteria.reliability.internal.event.EventKeys;
import org.sonde.design.Input;
import org.sonde.design.Variables;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.gp.Model;
import org.sonde.options.Option;
import org.sonde.options.Settings;

/** The goal {@code failure-probability}. */
public final class FailureProbabilityType implements GoalType {
    @Override
    public String summary() {
        return "Failure probability: the probability that an output exceeds its limit.";
    }

    @Override
    public List<Option<?>> options() {
        return AcceptKey.WITH_EVENT;
    }

    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        // Among many inputs no run settles its neighbourhood, but errors of both signs cancel in the sum. Only this
        // criterion counts on that.
        return new Defaults(
                variables.space().inputs().stream()
                                        .filter(Input::reachesOutputs)
                                        .count()
                                > Model.FEW_INPUTS
                        ? "volume-variance"
                        : "sur-j4");
    }

    @Override
    public Class<? extends Belief> beliefType() {
        return Excursion.class;
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        Event event = EventKeys.read(settings, variables);
        InputMeasure.require(
                "A failure probability", variables.space(), input -> input.law().isPresent(), settings.place());
        return new FailureProbability(variables, event, settings.find(AcceptKey.ACCEPT));
    }
}
