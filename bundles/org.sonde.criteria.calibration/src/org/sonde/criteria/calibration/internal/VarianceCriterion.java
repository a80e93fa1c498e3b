package org.sonde.criteria.calibration.internal;

import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.design.goal.SimpleScorer;
import org.sonde.gp.uncertainty.Contrasts;
import org.sonde.options.Settings;

/** The base of the calibration criteria. Each is a weighted sum of variances after the run. Lower is better. */
abstract class VarianceCriterion implements CriterionType<CalibrationBelief> {
    abstract Contrasts contrasts(CalibrationBelief belief);

    @Override
    public final Class<CalibrationBelief> beliefType() {
        return CalibrationBelief.class;
    }

    @Override
    public final Criterion<CalibrationBelief> create(Settings settings) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(CalibrationBelief belief) {
                Contrasts contrasts = contrasts(belief);
                return new SimpleScorer(true, contrasts::varianceAfterEach, contrasts::varianceAfterAll);
            }

            /** The candidates are the points of the paths, from which the answer is computed. */
            @Override
            public Shortlist shortlist(CalibrationBelief belief) {
                return new Shortlist(belief.paths.points, scorer(belief));
            }
        };
    }
}
