package org.sonde.criteria.reliability.internal.pointwise;

import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The base of the criteria that use only the prediction at the candidate. Higher is better. */
abstract class PointwiseCriterion implements CriterionType<Excursion> {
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

    @Override
    public final Class<Excursion> beliefType() {
        return Excursion.class;
    }

    @Override
    public final Criterion<Excursion> create(Settings settings) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(Excursion excursion) {
                return PointwiseScorer.summed(excursion, formula(settings));
            }

            @Override
            public Shortlist shortlist(Excursion excursion) {
                return new Shortlist(
                        excursion.mostUncertain(settings.get(PRUNE)).points(),
                        PointwiseScorer.summed(
                                excursion, excursion.boundaries().size() == 1 ? ranking(settings) : formula(settings)));
            }
        };
    }
}
