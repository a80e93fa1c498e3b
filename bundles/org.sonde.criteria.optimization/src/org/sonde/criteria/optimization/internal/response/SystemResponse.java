package org.sonde.criteria.optimization.internal.response;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.problem.Robustness;
import org.sonde.design.event.SystemProbability;
import org.sonde.design.event.Systems;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Limit;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.search.Differences;
import org.sonde.numerics.search.Slope;

/**
 * A system of limits that must hold with one reliability index. The response is about the shortfall in that index. Each
 * limit has a first-order index, and those are joined as if the limits were independent, which is cheap and smooth.
 * Importance sampling at the nearest of a few designs corrects the result. So it is exact at those designs, however the
 * limits depend on each other.
 */
public final class SystemResponse implements Reliability {
    private static final double STEP = 1e-4;

    /** Each limit is on an output of its own, whose index is that of its part. */
    private final Event event;

    private final List<ReliabilityResponse> parts;
    private final Robustness robustness;
    private final Domain domain;
    private final List<Correction> corrections;

    /** {@code slopes} turn each part into an index. They are those at the design, and are kept around it. */
    private record Correction(double[] design, double[] slopes, double offset, double error) {}

    /** The response at one design. {@code weights} are its derivatives by the parts. */
    private record Linear(double mean, double sd, double[] weights, double[] partSds) {}

    private SystemResponse(
            Event event,
            List<ReliabilityResponse> parts,
            Robustness robustness,
            Domain domain,
            List<Correction> corrections) {
        this.event = event;
        this.parts = parts;
        this.robustness = robustness;
        this.domain = domain;
        double[] middle = domain.space().nominal();
        this.corrections =
                corrections.isEmpty() ? List.of(new Correction(middle, slopes(parts, middle), 0, 0)) : corrections;
    }

    /** {@code parts} has a response for each of the event's limits, with the system's index. */
    static SystemResponse of(Event event, List<ReliabilityResponse> parts, Robustness robustness, Domain domain) {
        return new SystemResponse(
                event.reduce(limit -> Event.of(event.thresholds().indexOf(limit), new Limit(0, true)), Event::of),
                parts,
                robustness,
                domain,
                List.of());
    }

    private static double[] slopes(List<ReliabilityResponse> parts, double[] design) {
        return Rows.of(parts, part -> Math.max(part.slope(design), STEP * part.scale()));
    }

    private Correction nearest(double[] design) {
        return Collections.min(corrections, Comparator.comparingDouble(each -> domain.distance(each.design, design)));
    }

    private Linear linear(double[] design, Correction correction) {
        List<RobustResponse.Summary> own = Lists.map(parts, part -> part.summary(design));
        double[] slopes = correction.slopes;
        Points stencil =
                Differences.stencil(Rows.of(slopes.length, k -> own.get(k).mean() / slopes[k] - index()), k -> STEP);
        double[] zScores =
                new SystemProbability(event, stencil.size(), limit -> stencil.column(limit.output())).zScores();
        double[] derivatives = Differences.gradient(zScores, STEP);
        double[] weights = Rows.of(slopes.length, k -> derivatives[k] / slopes[k]);
        double[] sds = Rows.of(own, RobustResponse.Summary::sd);
        return new Linear(
                zScores[zScores.length - 1] + index() + correction.offset,
                Math.hypot(Rows.length(Rows.of(sds.length, k -> weights[k] * sds[k])), correction.error),
                weights,
                sds);
    }

    private Linear linear(double[] design) {
        return linear(design, nearest(design));
    }

    @Override
    public double index() {
        return parts.get(0).index();
    }

    @Override
    public Reliability withIndex(double other) {
        return new SystemResponse(
                event, Lists.map(parts, part -> part.withIndex(other)), robustness, domain, List.of());
    }

    @Override
    public Reliability correctedAt(double[] design, double apart) {
        double[] slopes = slopes(parts, design);
        double firstOrder = linear(design, new Correction(design, slopes, 0, 0)).mean;
        SampledQuantile found = SampledQuantile.of(
                points -> Systems.excess(
                        event,
                        points.size(),
                        limit -> Rows.map(
                                parts.get(limit.output()).output().means(points),
                                mean -> mean / slopes[limit.output()])),
                robustness.inputs(design, UnaryOperator.identity()),
                index(),
                firstOrder + nearest(design).offset,
                1);
        return new SystemResponse(
                event,
                parts,
                robustness,
                domain,
                Lists.concat(
                        List.of(new Correction(design, slopes, found.value() - firstOrder, found.error())),
                        Lists.filter(
                                corrections,
                                each -> each.offset != 0 && domain.distance(each.design, design) > apart)));
    }

    @Override
    public Slope bound(double[] design, double deviations) {
        Linear there = linear(design);
        return new Slope(design, there.mean + deviations * there.sd, () -> {
            double[] gradient = new double[design.length];
            for (int k = 0; k < parts.size(); k++) {
                double share = there.weights[k] * there.partSds[k] / there.sd;
                Rows.addScaled(
                        gradient,
                        there.weights[k],
                        parts.get(k).bound(design, deviations * share).gradient());
            }
            return gradient;
        });
    }

    @Override
    public Marginals at(Points designs) {
        List<Linear> all = Parallel.list(designs.size(), i -> linear(designs.row(i)));
        return new Marginals(Rows.of(all, Linear::mean), Rows.of(all, Linear::sd));
    }

    @Override
    public Joint jointly(Points designs) {
        List<Linear> all = Parallel.list(designs.size(), i -> linear(designs.row(i)));
        List<Joint> joints = Lists.map(parts, part -> part.jointly(designs));
        IntFunction<double[]> covariances = design -> {
            double[][] own = Rows.matrix(joints, joint -> joint.covariances().apply(design));
            return Rows.of(
                    all.size(),
                    i -> Rows.sum(own.length, k -> all.get(design).weights[k] * all.get(i).weights[k] * own[k][i]));
        };
        double[] slopes = corrections.get(0).slopes;
        return new Joint(
                Rows.of(all, Linear::mean),
                Rows.of(
                        all.size(),
                        i -> Rows.sum(
                                slopes.length,
                                k -> Math.pow(all.get(i).weights[k], 2)
                                        * joints.get(k).variances()[i])),
                covariances,
                0,
                Rows.min(Rows.of(slopes.length, k -> joints.get(k).negligible() / (slopes[k] * slopes[k]))));
    }

    @Override
    public Points tellingRuns(double[] design) {
        return Points.concat(Lists.map(parts, part -> part.tellingRuns(design)));
    }

    @Override
    public double[] shares(double[] design, Points runs) {
        Linear there = linear(design);
        double[] squares = Rows.of(parts.size(), k -> Math.pow(there.weights[k] * there.partSds[k], 2));
        double[] shares = new double[runs.size()];
        for (int k = 0; k < squares.length; k++) {
            Rows.addScaled(
                    shares,
                    squares[k] / Math.max(Double.MIN_NORMAL, Rows.sum(squares)),
                    parts.get(k).shares(design, runs));
        }
        return shares;
    }

    /** That of the first limit. */
    @Override
    public PlainResponse output() {
        return parts.get(0).output();
    }

    @Override
    public double scale() {
        double[] slopes = corrections.get(0).slopes;
        return Rows.min(Rows.of(slopes.length, k -> parts.get(k).scale() / slopes[k]));
    }

    @Override
    public Student law() {
        return output().law();
    }

    @Override
    public double onScale(double shortfall) {
        return shortfall;
    }

    @Override
    public double inUnits(double shortfall) {
        return shortfall;
    }
}
