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

/** The set of inputs on which an event holds, and its volume under their laws. */
record ExcursionSet(Variables variables, Event event) implements Goal {
    @Override
    public String quantity() {
        return "Share of the inputs for which " + event.describe(variables.outputs());
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return EventModel.interests(event);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new SetBelief(variables, event, EventModel.of(event, models), models.crashes(), tolerance, seed);
    }
}
