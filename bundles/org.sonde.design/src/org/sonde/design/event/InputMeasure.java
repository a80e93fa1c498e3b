package org.sonde.design.event;

import java.util.Optional;
import java.util.function.Predicate;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.law.JointLaw;
import org.sonde.options.Place;

/** The inputs' laws, or the sample that stands for them: the user's, or one that meets the conditions. */
public record InputMeasure(JointLaw law, Optional<WeightedPoints> sample) {
    private static final int ALLOWED_POINTS = 1 << 15;

    public static InputMeasure of(InputSpace space) {
        return new InputMeasure(
                space.measure(),
                space.sample()
                        .or(() -> space.conditions().isEmpty()
                                ? Optional.empty()
                                : Optional.of(WeightedPoints.equal(space.draw(ALLOWED_POINTS, new Seed(1).stream())))));
    }

    /** Refuses inputs that have no distribution. {@code what} begins a sentence. */
    public static void require(String what, InputSpace space, Predicate<Input> hasOne, Place place) {
        for (Input input : space.inputs()) {
            if (!hasOne.test(input) && !input.isConstant() && space.sample().isEmpty()) {
                throw place.refuse(
                        what + " needs a law for '" + input.name() + "', which has only "
                                + (input.kind().levels().isEmpty() ? "a range." : "a list."),
                        "Give it "
                                + (input.kind().levels().isEmpty()
                                        ? "a law, such as 'law: uniform'"
                                        : "'probabilities'")
                                + ", or give the goal a 'sample' of the inputs.");
            }
        }
    }

    /** The probability of an event. See {@link EventProbability}. */
    public EventProbability probability(EventModel model, double tolerance, Seed seed) {
        return new EventProbability(
                model, new RandomInputs(law.dimension(), new int[0], law::fromStandardNormal, sample), tolerance, seed);
    }
}
