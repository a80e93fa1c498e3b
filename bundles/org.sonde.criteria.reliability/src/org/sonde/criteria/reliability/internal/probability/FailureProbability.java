package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sonde.design.Variables;
import org.sonde.design.event.CrashMeaning;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Seed;

/**
 * The probability of an event, estimated by its posterior mean (Bect et al., 2012).
 *
 * @param asSet whether the set of the inputs on which it holds is asked for too
 */
public record FailureProbability(
        Variables variables,
        Event event,
        Optional<Acceptance> acceptance,
        Optional<CrashMeaning> crashes,
        boolean asSet)
        implements Goal {
    public FailureProbability(Variables variables, Event event) {
        this(variables, event, Optional.empty(), Optional.empty(), false);
    }

    @Override
    public List<String> statement() {
        String words = event.groups().isEmpty()
                ? event.thresholds().stream()
                        .map(this::inWords)
                        .collect(Collectors.joining(event.all() ? ", and also " : ", or "))
                : event.describe(variables.outputs());
        String meaning = crashes.map(each ->
                        " A crash of the solver counts as " + (each == CrashMeaning.FAILURE ? "a failure." : "safe."))
                .orElse("");
        return asSet
                ? List.of(
                        "For which inputs is it true that " + words + ", and what share of all inputs is that?"
                                + meaning,
                        "An input that has only a range counts as uniform on it.")
                : List.of("How likely is failure? Failure means that " + words + "." + meaning);
    }

    /** Such as "level is above 57.5 m". */
    private String inWords(Threshold limit) {
        String signed = Event.of(limit).describe(variables.outputs());
        return signed.replaceFirst(" [<>] ", limit.limit().above() ? " is above " : " is below ");
    }

    @Override
    public String quantity() {
        return (asSet ? "Share of the inputs for which " : "Probability that ") + described();
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return EventModel.interests(event);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return asSet
                ? new SetBelief(this, models, tolerance, seed)
                : UnreachableBelief.of(this, models, tolerance, seed)
                        .orElseGet(() -> new FailureBelief(this, event, models, tolerance, seed));
    }

    String described() {
        return event.describe(variables.outputs())
                + (crashes.equals(Optional.of(CrashMeaning.FAILURE)) ? " or the solver crashes" : "");
    }
}
