package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.Optional;
import org.sonde.design.Variables;
import org.sonde.design.event.CrashMeaning;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.numerics.Seed;

/** The probability of an event, estimated by its posterior mean (Bect et al., 2012). */
public record FailureProbability(
        Variables variables, Event event, Optional<Acceptance> acceptance, Optional<CrashMeaning> crashes)
        implements Goal {
    public FailureProbability(Variables variables, Event event) {
        this(variables, event, Optional.empty(), Optional.empty());
    }

    @Override
    public List<String> statement() {
        return List.of("How likely is failure? Failure means that " + EventWords.of(event, variables) + "."
                + EventWords.of(crashes));
    }

    @Override
    public String quantity() {
        return "Probability that " + described();
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return EventModel.interests(event);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return UnreachableBelief.of(this, models, tolerance, seed)
                .orElseGet(() -> new FailureBelief(this, event, models, tolerance, seed));
    }

    String described() {
        return event.describe(variables.outputs())
                + (crashes.equals(Optional.of(CrashMeaning.FAILURE)) ? " or the solver crashes" : "");
    }
}
