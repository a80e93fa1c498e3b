package org.sonde.criteria.reliability.internal;

import java.util.Optional;
import java.util.function.Predicate;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.law.JointLaw;
import org.sonde.options.Place;

/** How the inputs are distributed: as a user's sample if there is one, and otherwise by their laws. */
record Measure(JointLaw law, Optional<WeightedPoints> sample) {
    static Measure of(InputSpace space) {
        return new Measure(space.measure(), space.sample());
    }

    /** Refuses inputs that have no distribution. {@code what} begins a sentence. */
    static void require(String what, InputSpace space, Predicate<Input> hasOne, Place place) {
        for (Input input : space.inputs()) {
            if (!hasOne.test(input) && space.sample().isEmpty()) {
                throw place.refuse(
                        what + " needs a law for '" + input.name() + "', which has only a range.",
                        "Give it a law, such as 'law: uniform', or give the goal a 'sample' of the inputs.");
            }
        }
    }

    /** The posterior mean of an event's probability, with a sampling error well below the relative tolerance. */
    Integral integrate(EventModel model, double tolerance, Seed seed) {
        return sample.map(points ->
                        Integral.over(points, model.margins(points.points())).onRarerSide())
                .orElseGet(() -> new ImportanceSampler(law, model::margins, seed)
                        .integrate(tolerance, model.runs().size()));
    }
}
