package org.sonde.criteria.reliability.internal.sur;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.builtin.Scorers;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/**
 * The base of the stepwise uncertainty reduction (SUR) criteria. Each is an expected measure of uncertainty, and lower
 * is better. For an event of several limits, the score is the sum over the limits.
 */
abstract class SurCriterion extends BuiltInCriterion<Excursion> {
    static final Option<Integer> PRUNE = Option.withDefault(
            "prune",
            ValueTypes.count(1, 100_000),
            "500",
            "How many of the most uncertain points serve as candidates and for the integral.");

    /** Past this z-score a point adds under 1e-17 of its weight. */
    static final double CERTAIN = 8.5;

    /** What a criterion is prepared for. With {@code rankingOnly}, it may omit a constant term and be less accurate. */
    record Task(Settings settings, Excursion excursion, boolean rankingOnly) {}

    /** The uncertainty about one limit that is expected to remain after some runs. */
    abstract ToDoubleFunction<Lookahead> remaining(Integrand now, Task task);

    SurCriterion(String summary, Option<?>... more) {
        super(
                Excursion.class,
                summary,
                Lists.concat(List.of(more), List.of(PRUNE)).toArray(Option<?>[]::new));
    }

    @Override
    protected final Scorer scorer(Excursion excursion, Settings settings) {
        return over(excursion.integrationPoints(), new Task(settings, excursion, false));
    }

    @Override
    protected final Shortlist shortlist(Excursion excursion, Settings settings) {
        WeightedPoints uncertain = excursion.mostUncertain(settings.get(PRUNE));
        return new Shortlist(uncertain.points(), over(uncertain, new Task(settings, excursion, true)));
    }

    private Scorer over(WeightedPoints points, Task task) {
        return Scorers.sum(task.excursion().boundaries(), boundary -> {
            Integrand now = Integrand.of(
                    boundary, points, task.rankingOnly() ? task.excursion().inflation() : 1);
            return now.scorer(remaining(now, task));
        });
    }
}
