package org.sonde.criteria.reliability.internal.quantile;

import java.util.List;
import java.util.Optional;
import org.sonde.criteria.reliability.internal.event.ReachableLimit;
import org.sonde.design.Variables;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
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
    public List<String> statement() {
        return List.of("Which value does " + variables.outputs().get(output).label()
                + " stay below with a probability of " + Decimals.percent(level) + "?");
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
        double ofMedians = rough.at(level);
        double guess = reachable(ofMedians, models.model(output));
        OutputModel model = models.model(output);
        EventProbability beyond =
                measure.probability(passing(models, guess), tolerance * hazard(), seed.derive("integral"));
        Integral near = beyond.integral();
        boolean upper = level >= 0.5 != near.opposite();
        double tail = upper ? 1 - level : level;
        QuantileSample sample = new QuantileSample(beyond, upper, tail, seed);
        Estimate estimate = sample.estimate();
        if (ofMedians == model.range().low() || ofMedians == model.range().high()) {
            // The quantile is at a floor or a ceiling if enough mass lies there. So the runs are spent on that mass.
            Estimate mass = beyond.rarer();
            boolean sure = upper == (ofMedians == model.range().low()) ? mass.upper() <= tail : mass.lower() >= tail;
            estimate = sure
                    ? new Estimate(ofMedians, ofMedians, ofMedians)
                    : new Estimate(
                            ofMedians, Math.min(ofMedians, estimate.lower()), Math.max(ofMedians, estimate.upper()));
            sample = new QuantileSample(beyond, upper, near.value(), seed);
        }
        return new QuantileBelief(
                this,
                sample,
                estimate,
                tolerance * hazard(),
                tolerance * rough.scatter(level, estimate.value()),
                models,
                seed);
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

    EventModel passing(Models models, double value) {
        return EventModel.of(reaching(models.model(output), value), models);
    }

    /** The same as {@link #beyond}, but at a floor or a ceiling it is the event that the output is there. */
    Event reaching(OutputModel model, double value) {
        return beyond(reachable(value, model));
    }

    /**
     * A quantile may lie at a floor or a ceiling. The tail beyond it is then empty, and the mass at that bound is what
     * matters.
     */
    private double reachable(double value, OutputModel model) {
        return ReachableLimit.of(new Limit(value, level >= 0.5), model).threshold();
    }
}
