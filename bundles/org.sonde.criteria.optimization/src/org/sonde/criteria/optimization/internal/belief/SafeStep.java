package org.sonde.criteria.optimization.internal.belief;

import java.util.List;
import java.util.Optional;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.search.ConstrainedSearch;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.design.interval.PathInterval;

/**
 * A run just inside the constraints, once the models know where their optimum is. Expected improvement would aim for
 * the last digits of the objective there. Its runs would then miss the limits by the models' rounding error, one after
 * another.
 */
public record SafeStep(OptimumBelief belief) {

    /** The step must keep this share of the improvement that the means promise. */
    private static final double KEPT = 0.9;

    /** The margin whose cost is measured, as a share of each constraint's scale. */
    private static final double TRIAL_MARGIN = 1e-6;

    private static final double MOST_MARGIN = 1e-3;

    /** Empty unless it improves on the best run by more than the allowed error. */
    public Optional<double[]> point() {
        ResponseSurface surface = belief.surface();
        Incumbents incumbents = belief.incumbents();
        if (!surface.isExact()
                || surface.constraints().isEmpty()
                || belief.problem().isFront()
                || incumbents.isListed()
                || incumbents.front().isEmpty()) {
            return Optional.empty();
        }
        Design bold = new ConstrainedSearch(surface, 0, 0)
                .near(incumbents.front().get(0).point(), 1);
        Design careful = within(bold, 0);
        double harmless = belief.threshold() - belief.aim();
        double cost = within(careful, TRIAL_MARGIN).values()[0] - careful.values()[0];
        Design safe = within(careful, cost > 0 ? Math.min(MOST_MARGIN, TRIAL_MARGIN * harmless / cost) : MOST_MARGIN);
        double gain = belief.threshold() - safe.values()[0];

        return safe.isFeasible()
                        && gain > harmless / OptimumBelief.WORTHWHILE
                        && gain > KEPT * (belief.threshold() - bold.values()[0]) - harmless
                ? Optional.of(safe.point())
                : Optional.empty();
    }

    /** With no constraint: the model's minimum, if it is surely better by more than the allowed error. */
    public Optional<double[]> sureImprovement() {
        Incumbents incumbents = belief.incumbents();
        if (!belief.surface().isExact()
                || incumbents.isListed()
                || !belief.problem().isSimple()
                || incumbents.front().isEmpty()) {
            return Optional.empty();
        }
        double[] minimum = belief.possibleOptima().minima.get(0);
        double worst = belief.surface()
                .predicted(List.of(minimum), incumbents.deviations(), 0)
                .get(0)
                .values()[0];
        return Optional.of(minimum)
                .filter(any ->
                        belief.threshold() - worst > (belief.threshold() - belief.aim()) / OptimumBelief.WORTHWHILE);
    }

    private Design within(Design start, double margin) {
        return new ConstrainedSearch(
                        belief.surface(),
                        PathInterval.SURE,
                        PathInterval.SURE,
                        margin,
                        belief.incumbents().scales())
                .near(start.point(), Domain.LOCAL);
    }
}
