package org.sonde.criteria.calibration.internal;

import java.util.Optional;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.numerics.WeightedPoints;

/** The integrated variance of Δ = J(θ, u) − α J*(u) on the slice {θ candidate} × U. */
public final class DeltaVariance extends VarianceCriterion {
    public DeltaVariance() {
        super("Lowers the variance of the regret at the best parameters so far.");
    }

    @Override
    Contrasts contrasts(CalibrationBelief belief) {
        RegretPaths paths = belief.paths;
        return new Contrasts(
                belief.plugIn.model,
                WeightedPoints.equal(paths.block(paths.candidate())),
                Optional.of(paths.block(paths.contenders.size())),
                belief.alpha);
    }
}
