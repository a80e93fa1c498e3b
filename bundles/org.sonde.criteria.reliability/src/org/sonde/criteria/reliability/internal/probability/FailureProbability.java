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

/** The probability of an event, estimated by its posterior mean (Bect et al., 2012). */
public record FailureProbability(Variables variables, Event event, Optional<Acceptance> acceptance) implements Goal {
    public FailureProbability(Variables variables, Event event) {
        this(variables, event, Optional.empty());
    }

    @Override
    public List<String> statement() {
        return List.of("How likely is failure? Failure means that " + EventWords.of(event, variables) + ".");
    }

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
                .orElseGet(() -> new FailureBelief(variables, event, models, tolerance, seed));
    }
}
