package org.sonde.criteria.reliability.internal;

import java.util.Map;
import java.util.Optional;
import org.sonde.design.Variables;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.gp.Warped;
import org.sonde.numerics.Seed;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/** A quantile of an output, estimated by its posterior mean (Arnaud et al., 2010). */
record Quantile(Variables variables, int output, double level) implements Goal {
    @Override
    public String quantity() {
        return Decimals.exact(level) + " quantile of "
                + variables.outputs().get(output).label();
    }

    @Override
    public Optional<String> yardstick() {
        return Optional.of("the scatter of " + variables.outputNames().get(output));
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        Measure measure = Measure.of(variables.space());
        double guess = new RoughQuantile(measure, Warped.plain(models.of(output)), seed.derive("guess")).at(level);
        Warped model = models.near(output, guess, guess);
        RoughQuantile rough = new RoughQuantile(measure, model, seed.derive("guess"));
        double tuned = rough.at(level);
        Integral near = measure.integrate(passing(model, tuned), tolerance * hazard(), seed.derive("integral"));
        QuantileSample sample = new QuantileSample(near, model, level, seed);
        Estimate estimate = sample.estimate();
        return new QuantileBelief(
                this, sample, estimate, tolerance * rough.scatter(level, estimate.value()), models.crashes(), seed);
    }

    /** The relative change in the tail's mass as a normal output's quantile moves by one standard deviation. */
    private double hazard() {
        double tail = Math.min(level, 1 - level);
        return Normal.density(Normal.quantile(tail)) / tail;
    }

    /** That the output lies beyond a value, in the tail that the level is nearer to. */
    Event beyond(double value) {
        return Event.of(output, new Limit(value, level >= 0.5));
    }

    EventModel passing(Warped model, double value) {
        return new EventModel(beyond(value), Map.of(output, model));
    }
}
