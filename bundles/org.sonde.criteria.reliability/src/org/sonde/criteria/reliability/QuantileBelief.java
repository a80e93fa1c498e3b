package org.sonde.criteria.reliability;

import java.util.List;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Findings;
import org.sonde.numerics.Seed;
import org.sonde.options.Decimals;

/** What a model says about a quantile. */
final class QuantileBelief extends EventBelief implements QuantileExcursion {
    private final QuantileSample sample;
    private final Estimate estimate;
    private final double allowedError;

    QuantileBelief(Quantile goal, QuantileSample sample, Estimate estimate, double allowedError, Seed seed) {
        super(
                goal.variables(),
                // People read this event, so it has the digits that they see.
                goal.beyond(Double.parseDouble(Decimals.rounded(estimate.value(), estimate.digits()))),
                goal.passing(sample.model(), estimate.value()),
                sample.integral(goal.passing(sample.model(), estimate.value())),
                seed);
        this.sample = sample;
        this.estimate = estimate;
        this.allowedError = allowedError;
    }

    @Override
    public Contenders contenders(int count) {
        return sample.contenders(allowed(count));
    }

    @Override
    public Findings findings() {
        if (model.isFlat()) {
            double only = sample.model().posterior().observations().values()[0];
            return new Findings(new Estimate(only, only, only), false, List.of(), List.of());
        }
        return new Findings(
                estimate,
                isBracketed() && estimate.margin() <= allowedError,
                List.of(),
                isBracketed()
                        ? List.of()
                        : List.of("Every run lies on one side of the quantile, so the answer is an extrapolation."));
    }
}
