package org.sonde.criteria.reliability.internal.explanation;

import java.util.List;
import java.util.Optional;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.Posterior;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.Differences;
import org.sonde.numerics.search.Slope;
import org.sonde.numerics.search.Sqp;

/**
 * Finds a design point: it minimises the distance from the origin, in normal scores, over the points at which the
 * models' means make an event hold.
 */
record DesignPointSearch(JointLaw law, EventModel model) {
    /** The step of the finite differences. It is large, since a nearly singular model has rounding errors. */
    private static final double STEP = 0.01;

    /** How near to the limit state a search must end, in normal scores. */
    private static final double REACHED = 1e-3;

    /** The design point that is reached from a start; empty if the search does not end on the limit state. */
    Optional<double[]> from(double[] start) {
        List<Threshold> all = model.limits();
        List<Threshold> limits = model.event().all()
                ? model.event().thresholds()
                : List.of(all.get(Ranks.least(Rows.of(all, limit -> distance(limit, start)))));
        double[] bound = Rows.of(start.length, j -> Law.LARGEST_SCORE);
        double[] end = new Sqp(
                        point -> Lists.concat(
                                List.of(new Slope(point, 0.5 * Rows.dot(point, point), point)),
                                Lists.map(limits, limit -> margin(limit, point))),
                        Rows.map(bound, each -> -each),
                        bound)
                .minimise(start);
        return Optional.of(end)
                .filter(any -> Math.abs(Rows.max(Rows.of(limits, limit -> distance(limit, end)))) < REACHED);
    }

    /** About how far a point is from passing a limit, in normal scores. */
    private double distance(Threshold limit, double[] point) {
        Slope margin = margin(limit, point);
        return margin.value() / Math.max(Double.MIN_NORMAL, Rows.length(margin.gradient()));
    }

    /** How far the mean is from passing a limit. */
    private Slope margin(Threshold limit, double[] point) {
        Posterior posterior = model.posterior(limit.output());
        return Differences.at(
                point,
                STEP,
                scores -> Rows.map(
                        posterior.means(law.fromStandardNormal(scores)),
                        mean -> -limit.limit().excess(mean)));
    }
}
