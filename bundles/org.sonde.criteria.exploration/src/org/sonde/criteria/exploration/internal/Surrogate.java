package org.sonde.criteria.exploration.internal;

import java.util.List;
import java.util.Optional;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Models;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Seed;

/** A model of one output over all its inputs. An input that has only a range counts as uniform on it. */
record Surrogate(Variables variables, int output) implements Goal {
    @Override
    public String quantity() {
        return "Share of the variance of " + named().name() + " that the model predicts (Q²)";
    }

    @Override
    public Optional<String> yardstick() {
        return Optional.of("the variance of " + named().name());
    }

    @Override
    public boolean answersFromATable() {
        return true;
    }

    /** All values matter, so the latent scale of the model is the output's own. */
    @Override
    public List<Interest> interests(Seed seed) {
        return List.of(Interest.in(output, ValueRange.ALL));
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new SurrogateBelief(this, models, tolerance, seed);
    }

    Output named() {
        return variables.outputs().get(output);
    }
}
