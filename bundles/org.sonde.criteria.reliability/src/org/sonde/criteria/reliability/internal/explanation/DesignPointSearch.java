package org.sonde.criteria.reliability.internal.explanation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.Systems;
import org.sonde.design.goal.Threshold;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.Posterior;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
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

    /** A sample path may be rough, and its slope matters over about this distance. */
    private static final double PATH_STEP = 0.3;

    private static final int SWEEPS = 30;

    /** The design point that is reached from a start; empty if the search does not end on the limit state. */
    Optional<double[]> from(double[] start) {
        List<Threshold> limits = cutSet(start);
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

    /** The limits that a search from a point must pass. */
    private List<Threshold> cutSet(double[] point) {
        return Systems.nearestCutSet(model.withCrashes(), limit -> -distance(limit, point));
    }

    /** Where a design point lies on each of some sample paths. Those are taken as planes around it. */
    List<double[]> onPaths(double[] point, PathInterval method, RandomStream random) {
        List<Threshold> limits = cutSet(point);
        Points stencil = law.fromStandardNormal(Differences.stencil(point, j -> PATH_STEP));
        Map<Integer, double[][]> paths = model.paths(stencil, method, random);
        double[] ofMeans =
                nearest(point, limits, output -> model.posterior(output).means(stencil));
        return Lists.of(method.count(), k -> {
            double[] moved = nearest(point, limits, output -> Objects.requireNonNull(paths.get(output))[k]);
            return Rows.of(point.length, j -> point[j] + moved[j] - ofMeans[j]);
        });
    }

    /** The nearest point past some planes, which are given on a stencil, by Hildreth's (1957) method. */
    private static double[] nearest(double[] centre, List<Threshold> limits, IntFunction<double[]> values) {
        double[][] excesses =
                Rows.matrix(limits, limit -> Rows.map(values.apply(limit.output()), limit.limit()::excess));
        double[][] normals = Rows.matrix(excesses, excess -> Differences.gradient(excess, PATH_STEP));
        double[] point = new double[centre.length];
        double[] multipliers = new double[normals.length];
        for (int step = 0; step < SWEEPS * normals.length; step++) {
            int k = step % normals.length;
            double excess = excesses[k][2 * centre.length] + Rows.dot(normals[k], point) - Rows.dot(normals[k], centre);
            double square = Rows.dot(normals[k], normals[k]);
            double change = square > 0 ? Math.max(-multipliers[k], -excess / square) : 0;
            multipliers[k] += change;
            Rows.addScaled(point, change, normals[k]);
        }
        return point;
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
