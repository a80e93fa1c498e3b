package org.sonde.criteria.reliability;

import java.util.List;
import org.sonde.design.Output;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.numerics.Seed;
import org.sonde.options.Decimals;

/** The probability that an output passes a limit, estimated by its posterior mean (Bect et al., 2012). */
record FailureProbability(Variables variables, int output, Limit limit) implements Goal {
    @Override
    public String quantity() {
        return "Probability that " + event();
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        return new FailureBelief(this, models.of(output), tolerance, seed);
    }

    @Override
    public List<Threshold> thresholds() {
        return List.of(new Threshold(output, limit));
    }

    /** Such as "level > 57.5 m". */
    String event() {
        Output named = variables.outputs().get(output);
        return (named.name() + (limit.above() ? " > " : " < ") + Decimals.exact(limit.threshold()) + " " + named.unit())
                .strip();
    }
}
