package org.sonde.gp.internal.kriging;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.sonde.gp.internal.input.InputMap;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.options.Place;
import org.sonde.options.code.Formula;
import org.sonde.options.code.Term;

/**
 * A process that was fitted in other coordinates, as a process of the inputs themselves.
 *
 * @param points the inputs of its runs
 * @param shift a known function of the inputs that is subtracted from the process
 */
public record MappedProcess(
        LatentProcess inner, InputMap map, Points points, Optional<ToDoubleFunction<double[]>> shift)
        implements Wrapper {
    private static final double STEP = 1e-6;

    public static LatentProcess of(LatentProcess inner, InputMap map, Points points) {
        return map.equals(InputMap.NONE) ? inner : new MappedProcess(inner, map, points, Optional.empty());
    }

    public static LatentProcess minus(LatentProcess inner, ToDoubleFunction<double[]> shift) {
        return new MappedProcess(inner, InputMap.NONE, inner.runs().points(), Optional.of(shift));
    }

    private double shiftAt(double[] point) {
        return shift.map(known -> known.applyAsDouble(point)).orElse(0.0);
    }

    /** Overwrites the values. */
    private double[] shifted(double[] values, Points at) {
        shift.ifPresent(known -> Arrays.setAll(values, i -> values[i] - known.applyAsDouble(at.row(i))));
        return values;
    }

    private Marginals.Quantiles shifted(Marginals.Quantiles quantiles, Points at) {
        return shift.isEmpty() ? quantiles : (point, z) -> quantiles.at(point, z) - shiftAt(at.row(point));
    }

    @Override
    public Dataset runs() {
        Dataset own = inner.runs().at(points);
        return shift.isEmpty() ? own : own.withValues(shifted(own.values().clone(), points));
    }

    @Override
    public JointNormal jointly(Points at) {
        JointNormal joint = inner.jointly(map.apply(at));
        shifted(joint.marginals().means(), at);
        return joint;
    }

    @Override
    public WrittenLaw write(List<Term> point) {
        return inner.write(map.write(point));
    }

    /** With a shift, it is a {@link KnownFunction}. */
    @Override
    public DoubleFunction<Term> writeQuantiles(List<Term> point) {
        if (shift.isEmpty()) {
            return inner.writeQuantiles(map.write(point));
        }
        if (!(shift.get() instanceof Formula known)) {
            throw Place.NOWHERE.refuse(
                    "The model cannot be exported: a plug-in computes one of its outputs.",
                    "Remove that output from the study. The runs are kept.");
        }
        Term value = known.write(point).times(-1);
        return z -> value;
    }

    @Override
    public double[] means(Points at) {
        return shifted(inner.means(map.apply(at)), at);
    }

    @Override
    public double[] medians(Points at) {
        return shifted(inner.medians(map.apply(at)), at);
    }

    @Override
    public double[] trendAt(Points at) {
        return shifted(inner.trendAt(map.apply(at)), at);
    }

    @Override
    public Marginals.Quantiles quantiles(Points at) {
        return shifted(inner.quantiles(map.apply(at)), at);
    }

    @Override
    public Marginals.Quantiles leftOutQuantiles() {
        return shifted(inner.leftOutQuantiles(), points);
    }

    @Override
    public Derivatives derivatives(double[] point) {
        Derivatives within = inner.derivatives(map.apply(point));
        double[] ofMean = map.pullBack(point, within.ofMean());
        double here = shiftAt(point);
        for (int j = 0; j < point.length && shift.isPresent(); j++) {
            double[] moved = point.clone();
            moved[j] += STEP * (point[j] == 0 ? 1 : Math.abs(point[j]));
            ofMean[j] -= (shiftAt(moved) - here) / (moved[j] - point[j]);
        }
        return new Derivatives(
                within.mean() - here, within.variance(), ofMean, map.pullBack(point, within.ofVariance()));
    }

    @Override
    public Marginals leaveOneOut() {
        Marginals within = inner.leaveOneOut();
        return new Marginals(shifted(within.means().clone(), points), within.variances());
    }

    @Override
    public LatentProcess near(double limit, boolean above) {
        return new MappedProcess(inner.near(limit, above), map, points, shift);
    }

    @Override
    public LatentProcess with(double[] point, double value) {
        return plus(point, inner.with(map.apply(point), value + shiftAt(point)));
    }

    @Override
    public LatentProcess believing(double[] point) {
        return plus(point, inner.believing(map.apply(point)));
    }

    private LatentProcess plus(double[] point, LatentProcess more) {
        return new MappedProcess(more, map, Points.concat(List.of(points, Points.of(point))), shift);
    }

    @Override
    public LatentProcess thinnedTo(int count) {
        return new MappedProcess(
                inner.thinnedTo(count), map, runs().thinnedTo(count).points(), shift);
    }
}
