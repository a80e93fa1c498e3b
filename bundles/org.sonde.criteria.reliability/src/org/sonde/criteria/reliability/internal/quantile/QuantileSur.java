package org.sonde.criteria.reliability.internal.quantile;

import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** The expected variance of the quantile after the runs, over sample paths (Arnaud et al., 2010). Lower is better. */
public final class QuantileSur extends BuiltInCriterion<QuantileExcursion> {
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

    public QuantileSur() {
        super(QuantileExcursion.class, "Lowers the variance of the quantile.", PRUNE, CANDIDATES, PATHS);
    }

    @Override
    protected Scorer scorer(QuantileExcursion belief, Settings settings) {
        return new QuantileScorer(belief, belief.contenders(MOST_POINTS), settings.get(PATHS)).scorer();
    }

    @Override
    protected Shortlist shortlist(QuantileExcursion belief, Settings settings) {
        return new Shortlist(
                belief.contenders(settings.get(CANDIDATES)).points().points(),
                new QuantileScorer(belief, belief.contenders(settings.get(PRUNE)), settings.get(PATHS)).scorer());
    }
}
