package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import org.sonde.design.Variables;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.numerics.Seed;

/** The probability of an event, estimated by its posterior mean (Bect et al., 2012). */
public record FailureProbability(Variables variables, Event event) implements Goal {
    @Override
    public String quantity() {
        return "Probability that " + event.describe(variables.outputs());
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return EventModel.interests(event);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return UnreachableBelief.of(variables, event, models, tolerance, seed)
                .orElseGet(() -> new FailureBelief(
                        variables, event, EventModel.of(event, models), models.crashes(), tolerance, seed));
    }
}
