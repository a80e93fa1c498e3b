package org.sonde.criteria.reliability;

import java.util.ArrayList;
import java.util.List;
import org.sonde.design.Variables;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.numerics.Seed;
import org.sonde.numerics.special.Normal;

/** What the models say about the probability of an event. */
class FailureBelief extends EventBelief {
    final double tolerance;

    FailureBelief(Variables variables, Event event, EventModel model, double tolerance, Seed seed) {
        super(
                variables,
                event,
                model,
                Measure.of(variables.space()).integrate(model, tolerance, seed.derive("integral")),
                seed);
        this.tolerance = tolerance;
    }

    @Override
    public Findings findings() {
        Findings volume = volume();
        double probability = volume.estimate().value();
        if (model.isFlat()) {
            return volume;
        }
        List<String> warnings = new ArrayList<>(volume.warnings());
        if (probability > 0.5) {
            warnings.add(
                    "Failure is more likely than not. Check the inequality: failure is set as " + described() + ".");
        }
        List<Figure> figures = new ArrayList<>();
        if (integral.value() > CredibleInterval.RESOLUTION) {
            if (probability < 0.1) {
                figures.add(new Figure("one-in", "That is about 1 in", 1 / probability, 2));
            }
            double index =
                    (integral.opposite() ? 1 : -1) * Normal.quantile(Math.min(integral.value(), Math.nextDown(1.0)));
            figures.add(new Figure("reliability-index", "Reliability index:", index, 3));
        }
        return new Findings(volume.estimate(), volume.precise(), figures, warnings);
    }

    /** The event's probability, with no figures. */
    final Findings volume() {
        boolean seen = model.occurrences() > 0;
        if (model.isFlat()) {
            return new Findings(new Estimate(seen ? 1 : 0, 0, 1), false, List.of(), List.of());
        }
        Estimate rarer = CredibleInterval.of(integral, model, seed().derive("interval"));
        return new Findings(
                integral.opposite() ? new Estimate(1 - rarer.value(), 1 - rarer.upper(), 1 - rarer.lower()) : rarer,
                isBracketed()
                        && model.flatOutputs() == 0
                        && rarer.value() > 0
                        && rarer.margin() <= tolerance * rarer.value(),
                List.of(),
                isBracketed()
                        ? List.of()
                        : List.of((seen ? "Every" : "No") + " run has had " + described()
                                + ", so the answer is an extrapolation."
                                + (seen ? "" : " Read the interval's upper end as a bound.")));
    }
}
