package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.Optional;
import org.sonde.design.Variables;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.numerics.Seed;

/** The set of inputs on which an event holds, and its volume under their laws. */
record ExcursionSet(Variables variables, Event event, Optional<Acceptance> acceptance) implements Goal {
    @Override
    public List<String> statement() {
        return List.of(
                "For which inputs is it true that " + EventWords.of(event, variables)
                        + ", and what share of all inputs is that?",
                "An input that has only a range counts as uniform on it.");
    }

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
        return new SetBelief(variables, event, models, tolerance, seed);
    }
}
