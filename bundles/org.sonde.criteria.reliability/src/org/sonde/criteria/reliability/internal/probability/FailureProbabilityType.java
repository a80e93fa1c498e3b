package org.sonde.criteria.reliability.internal.probability;

import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.Variables;
import org.sonde.design.builtin.BuiltInGoal;
import org.sonde.design.event.EventKeys;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Defaults;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.question.Sweep;
import org.sonde.gp.Model;
import org.sonde.options.Settings;

/** The goal {@code failure-probability}. */
public final class FailureProbabilityType extends BuiltInGoal {
    private static final String CRITERION = "volume-variance";

    /** A fragility curve spans decades, and its widest interval decides when it stops. */
    private static final double TOLERANCE_OF_A_CURVE = 0.07;

    public FailureProbabilityType() {
        super(
                Excursion.class,
                "Failure probability: the probability that an output exceeds its limit.",
                AcceptKey.WITH_EVENT);
    }

    /** Errors of both signs cancel in the sum. Only this criterion counts on that, so it needs the fewest runs. */
    @Override
    public Defaults defaults(Settings settings, Variables variables, Model model) {
        return Sweep.isAsked(settings) ? new Defaults(CRITERION, TOLERANCE_OF_A_CURVE) : new Defaults(CRITERION);
    }

    @Override
    public Goal create(Settings settings, Variables variables) {
        Event event = EventKeys.read(settings, variables);
        InputMeasure.require(
                "A failure probability", variables.space(), input -> input.law().isPresent(), settings.place());
        return new FailureProbability(
                variables, event, settings.find(AcceptKey.ACCEPT), settings.find(EventKeys.CRASHES), false);
    }
}
