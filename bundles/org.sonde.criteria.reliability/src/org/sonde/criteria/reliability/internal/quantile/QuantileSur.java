package org.sonde.criteria.reliability.internal.quantile;

import java.util.List;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The expected variance of the quantile after the runs, over sample paths (Arnaud et al., 2010). Lower is better. */
public final class QuantileSur implements CriterionType<QuantileExcursion> {
    private static final Option<Integer> PRUNE = Option.withDefault(
            "prune",
            ValueTypes.count(1, 2000),
            "200",
            "On how many of the points near the quantile the paths are drawn.");
    private static final Option<Integer> CANDIDATES = Option.withDefault(
            "candidates",
            ValueTypes.count(1, 2000),
            "50",
            "How many of the points near the quantile are tried as the next run.");
    private static final Option<Integer> PATHS =
            Option.withDefault("paths", ValueTypes.count(10, 10_000), "100", "How many sample paths are drawn.");

    /** Paths on more points than this would take minutes to draw, so even the unpruned score thins them. */
    private static final int MOST_POINTS = 2000;

    @Override
    public String summary() {
        return "Lowers the variance of the quantile.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PRUNE, CANDIDATES, PATHS);
    }

    @Override
    public Class<QuantileExcursion> beliefType() {
        return QuantileExcursion.class;
    }

    @Override
    public Criterion<QuantileExcursion> create(Settings settings) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(QuantileExcursion belief) {
                return new QuantileScorer(belief, belief.contenders(MOST_POINTS), settings.get(PATHS));
            }

            @Override
            public Shortlist shortlist(QuantileExcursion belief) {
                return new Shortlist(
                        belief.contenders(settings.get(CANDIDATES)).points().points(),
                        new QuantileScorer(belief, belief.contenders(settings.get(PRUNE)), settings.get(PATHS)));
            }
        };
    }
}
