package org.sonde.criteria.calibration.internal;

import java.util.Optional;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.numerics.WeightedPoints;

/** The integrated variance of the cost on the slice {θ candidate} × U. */
public final class SliceImse extends VarianceCriterion {
    public SliceImse() {
        super("Lowers the cost's variance at the best parameters so far. It neglects the best attainable cost.");
    }

    @Override
    Contrasts contrasts(CalibrationBelief belief) {
        return new Contrasts(
                belief.plugIn.model,
                WeightedPoints.equal(belief.paths.block(belief.paths.candidate())),
                Optional.empty(),
                0);
    }
}
