package org.sonde.criteria.reliability.internal.quantile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Variables;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.gp.OutputModel;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Seed;
import org.sonde.numerics.rare.Integral;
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

    /** The values near the quantile matter, and the first fit tells roughly where that is. */
    @Override
    public List<Interest> interests(Seed seed) {
        return List.of(new Interest(
                output,
                firstFit -> ValueRange.at(
                        new RoughQuantile(InputMeasure.of(variables.space()), firstFit, seed.derive("guess"))
                                .at(level))));
    }

    @Override
    public Belief assess(Models models, double tolerance, Seed seed) {
        InputMeasure measure = InputMeasure.of(variables.space());
        RoughQuantile rough = new RoughQuantile(measure, models.model(output), seed.derive("guess"));
        double guess = rough.at(level);
        OutputModel model = models.model(output).near(guess, level >= 0.5);
        Integral near = measure.integrate(passing(model, guess), tolerance * hazard(), seed.derive("integral"));
        QuantileSample sample = new QuantileSample(near, model, level, seed);
        Estimate estimate = sample.estimate();
        return new QuantileBelief(
                this, sample, estimate, tolerance * rough.scatter(level, estimate.value()), models.crashes(), seed);
    }

    /** The relative change in the tail's mass when a normal output's quantile moves by one standard deviation. */
    private double hazard() {
        double tail = Math.min(level, 1 - level);
        return Normal.density(Normal.quantile(tail)) / tail;
    }

    /** The event that the output lies beyond a value, in the tail that the level is nearer to. */
    Event beyond(double value) {
        return Event.of(output, new Limit(value, level >= 0.5));
    }

    EventModel passing(OutputModel model, double value) {
        return new EventModel(beyond(value), Map.of(output, model));
    }
}
