package org.sonde.criteria.reliability.internal.event;

import java.util.Optional;
import org.sonde.design.InputSpace;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.InputMeasure;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Offer;
import org.sonde.numerics.Seed;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.special.Normal;
import org.sonde.options.text.Decimals;

/** The probability of the inputs for which the solver gives no result, while a crash has no meaning. */
public record CrashUncertainty(EventProbability crash) {
    /** The runs cannot remove this error, so its size need only be known to this share. */
    private static final double SETTLED = 0.3;

    /** Empty if no run has crashed. */
    public static Optional<CrashUncertainty> of(InputSpace space, Models models, Seed seed) {
        return models.crashes()
                .map(any -> new CrashUncertainty(InputMeasure.of(space)
                        .probability(EventModel.ofCrashes(models), SETTLED, seed.derive("crashes"))));
    }

    public Estimate mass() {
        return crash.estimate();
    }

    public boolean isSettled() {
        return mass().errorBound() <= SETTLED * mass().value();
    }

    /** Runs at the edge of the region. */
    public Offer offer(Offer criterion) {
        return Offer.before(criterion, crash::doubtfulPoints);
    }

    /** The part of the mass for which the outputs' models predict an event. */
    public double within(EventModel event) {
        Integral whole = crash.integral();
        double[] zScores = event.zScores(whole.points().points());
        double sign = whole.opposite() ? -1 : 1;
        return Math.min(
                mass().value(),
                whole.points().integrate(i -> Normal.cdf(sign * whole.zScores()[i]) * Normal.cdf(zScores[i])));
    }

    public Figure figure() {
        return new Figure(
                "crash-mass", "Probability of inputs for which the solver gives no result: about", mass().value(), 2);
    }

    /** {@code consequence} is a sentence on what that means for the answer. */
    public String warning(String consequence) {
        return "The solver crashes on inputs whose probability is between " + Decimals.rounded(mass().lower(), 2)
                + " and " + Decimals.rounded(mass().upper(), 2) + ". " + consequence;
    }
}
