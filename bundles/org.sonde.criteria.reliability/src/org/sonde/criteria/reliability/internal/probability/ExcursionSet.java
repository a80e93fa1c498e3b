package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.Optional;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.numerics.Seed;

/** The set of inputs on which an event holds, and its volume under their laws. */
record ExcursionSet(FailureProbability volume) implements Goal {
    @Override
    public Optional<Acceptance> acceptance() {
        return volume.acceptance();
    }

    @Override
    public List<String> statement() {
        return List.of(
                "For which inputs is it true that " + EventWords.of(volume.event(), volume.variables())
                        + ", and what share of all inputs is that?" + EventWords.of(volume.crashes()),
                "An input that has only a range counts as uniform on it.");
    }

    @Override
    public String quantity() {
        return "Share of the inputs for which " + volume.described();
    }

    @Override
    public List<Interest> interests(Seed seed) {
        return volume.interests(seed);
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new SetBelief(volume, models, tolerance, seed);
    }
}
