package org.sonde.criteria.calibration.internal;

import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.options.Settings;

/** The base of the calibration criteria. Each is a weighted sum of variances after the run. Lower is better. */
abstract class VarianceCriterion extends BuiltInCriterion<CalibrationBelief> {
    abstract Contrasts contrasts(CalibrationBelief belief);

    VarianceCriterion(String summary) {
        super(CalibrationBelief.class, summary);
    }

    @Override
    protected final Scorer scorer(CalibrationBelief belief, Settings settings) {
        Contrasts contrasts = contrasts(belief);
        return new SimpleScorer(true, contrasts::varianceAfterEach, contrasts::varianceAfterAll);
    }

    /** The candidates are the points of the paths, from which the answer is computed. */
    @Override
    protected final Shortlist shortlist(CalibrationBelief belief, Settings settings) {
        return new Shortlist(belief.paths.points, scorer(belief, settings));
    }
}
