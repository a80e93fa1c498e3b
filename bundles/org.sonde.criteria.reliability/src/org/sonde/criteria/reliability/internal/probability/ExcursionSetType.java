package org.sonde.criteria.reliability.internal.probability;

import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.InputKind;
import org.sonde.design.Variables;
import org.sonde.design.builtin.BuiltInGoal;
import org.sonde.design.event.EventKeys;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.gp.Model;
import org.sonde.options.Settings;

/** The goal {@code excursion-set}. */
public final class ExcursionSetType extends BuiltInGoal {
    public ExcursionSetType() {
        super(Excursion.class, "A map of the inputs for which outputs exceed their limits.", AcceptKey.WITH_EVENT);
    }

    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        return new Defaults("sur-j4");
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        Event event = EventKeys.read(settings, variables);
        InputMeasure.require(
                "An excursion set with an integer input",
                variables.space(),
                input -> !(input.kind() instanceof InputKind.Whole),
                settings.place());
        return new FailureProbability(
                variables, event, settings.find(AcceptKey.ACCEPT), settings.find(EventKeys.CRASHES), true);
    }
}
