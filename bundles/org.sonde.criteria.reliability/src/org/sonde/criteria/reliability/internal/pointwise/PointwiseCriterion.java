package org.sonde.criteria.reliability.internal.pointwise;

import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The base of the criteria that use only the prediction at the candidate. Higher is better. */
abstract class PointwiseCriterion extends BuiltInCriterion<Excursion> {
    static final Option<Integer> PRUNE = Option.withDefault(
            "prune",
            ValueTypes.count(1, 100_000),
            "5000",
            "How many of the most uncertain points serve as candidates.");

    static final Option<Double> KAPPA = Option.withDefault(
            "kappa",
            ValueTypes.POSITIVE,
            "2",
            "The half-width of the band around the limit, in the model's standard deviations.");

    abstract PointwiseScorer.Formula formula(Settings settings);

    /** A formula that puts candidates in the same order, for a single limit. */
    PointwiseScorer.Formula ranking(Settings settings) {
        return formula(settings);
    }

    PointwiseCriterion(String summary, Option<?>... options) {
        super(Excursion.class, summary, options);
    }

    @Override
    protected final Scorer scorer(Excursion excursion, Settings settings) {
        return PointwiseScorer.summed(excursion, formula(settings));
    }

    @Override
    protected final Shortlist shortlist(Excursion excursion, Settings settings) {
        PointwiseScorer.Formula formula = excursion.boundaries().size() == 1 ? ranking(settings) : formula(settings);
        return new Shortlist(
                excursion.mostUncertain(settings.get(PRUNE)).points(), PointwiseScorer.summed(excursion, formula));
    }
}
