package org.sonde.criteria.reliability.internal;

import java.util.List;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.WeightedPoints;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** What J1 to J4 share: each is an expected measure of uncertainty, and lower is better. */
abstract class SurCriterion implements CriterionType<Excursion> {
    private static final Option<Integer> PRUNE = Option.withDefault(
            "prune",
            ValueTypes.count(1, 100_000),
            "500",
            "How many of the most uncertain points serve as candidates and for the integral.");

    /** The uncertainty expected after the runs. */
    abstract double remaining(Lookahead lookahead);

    @Override
    public final List<Option<?>> options() {
        return List.of(PRUNE);
    }

    @Override
    public final Class<Excursion> beliefType() {
        return Excursion.class;
    }

    @Override
    public final Criterion<Excursion> create(Settings settings) {
        int kept = settings.get(PRUNE);
        return new Criterion<>() {
            @Override
            public Scorer scorer(Excursion excursion) {
                return new SurScorer(excursion, excursion.integrationPoints(), SurCriterion.this::remaining);
            }

            @Override
            public Shortlist shortlist(Excursion excursion) {
                WeightedPoints uncertain = excursion.mostUncertain(kept);
                return new Shortlist(
                        uncertain.points(), new SurScorer(excursion, uncertain, SurCriterion.this::remaining));
            }
        };
    }
}
