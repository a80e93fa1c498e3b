package org.sonde.criteria.reliability.internal.probability;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.criteria.reliability.internal.event.ReachableLimit;
import org.sonde.design.event.CrashMeaning;
import org.sonde.design.goal.Belief;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Figure;
import org.sonde.design.goal.Findings;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Plot;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Seed;
import org.sonde.options.text.Decimals;

/**
 * The belief about a limit that lies at or beyond the output's floor or ceiling, and so is never passed. An output that
 * passed it all the same would have to reach that bound. So the runs are spent on the probability of reaching it, which
 * is the interval's upper end.
 */
final class UnreachableBelief extends FailureBelief {

    private final String output;
    private final boolean ceiling;
    private final double bound;

    private UnreachableBelief(FailureProbability goal, Event reaching, Models models, double tolerance, Seed seed) {
        super(goal, reaching, models, tolerance, seed);
        Threshold only = reaching.thresholds().get(0);
        output = variables.outputNames().get(only.output());
        ceiling = only.limit().above();
        ValueRange range = models.model(only.output()).range();
        bound = ceiling ? range.high() : range.low();
    }

    /** Empty unless the event is one such limit. */
    static Optional<Belief> of(FailureProbability goal, Models models, double tolerance, Seed seed) {
        Event event = goal.event();
        Threshold first = event.thresholds().get(0);
        Limit reachable = ReachableLimit.of(first.limit(), models.model(first.output()));
        return event.thresholds().size() > 1
                        || first.formula().isPresent()
                        || reachable.equals(first.limit())
                        || goal.crashes().equals(Optional.of(CrashMeaning.FAILURE))
                                && models.crashes().isPresent()
                ? Optional.empty()
                : Optional.of(
                        new UnreachableBelief(goal, Event.of(first.output(), reachable), models, tolerance, seed));
    }

    @Override
    public Findings findings() {
        Findings reaching = volume();
        Estimate atBound = reaching.estimate().orElseThrow();
        String value = Decimals.exact(bound);
        String warning =
                "The limit cannot be passed if '" + output + "' never goes " + (ceiling ? "above " : "below ") + value
                        + ", as the runs suggest. A value that equals the limit does not pass it. The interval reaches to the probability that '"
                        + output + "' is " + value + ", which is about "
                        + Decimals.rounded(atBound.value(), 2) + ". If that is a failure, set the limit slightly "
                        + (ceiling ? "below " : "above ") + value + ".";
        return new Findings(new Estimate(0, 0, atBound.upper()), reaching.precise(), List.of(), List.of(warning));
    }

    /** They would be of the event that the output is at its bound, which is not the one asked about. */
    @Override
    public List<Plot> plots() {
        return List.of();
    }

    @Override
    public boolean isLimited() {
        return true;
    }

    @Override
    public List<Figure> furtherFigures() {
        return List.of();
    }

    @Override
    public List<Detail> details() {
        return List.of();
    }

    @Override
    public Map<String, Object> keys() {
        return Map.of("limited-by", ceiling ? "ceiling" : "floor");
    }
}
