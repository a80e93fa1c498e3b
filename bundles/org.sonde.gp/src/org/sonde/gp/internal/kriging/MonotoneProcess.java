package org.sonde.gp.internal.kriging;

import java.util.List;
import org.sonde.gp.internal.observation.Claims;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/**
 * A process whose output is monotone. A run beyond a limit then shows that a whole orthant is beyond it too (Bousquet,
 * 2012).
 *
 * @param limit NaN until a question has one
 */
public record MonotoneProcess(LatentProcess inner, Dataset known, double limit) implements Wrapper {
    /** The least z-score of a point that a run settles. A greater one would hide where the limit state is nearest. */
    private static final double SETTLED = 20;

    /** The process itself if its runs have no claim. Runs with noise settle nothing. */
    public static LatentProcess of(LatentProcess inner) {
        return inner.runs().claims().directions().isEmpty() || inner.system().nextNoise() > 0
                ? inner
                : new MonotoneProcess(inner, inner.runs(), Double.NaN);
    }

    @Override
    public LatentProcess near(double other, boolean above) {
        return new MonotoneProcess(inner.near(other, above), known, other);
    }

    @Override
    public JointNormal jointly(Points points) {
        JointNormal joint = inner.jointly(points);
        if (Double.isNaN(limit)) {
            return joint;
        }
        List<double[]> runs = known.points().rows();
        double[] means = joint.marginals().means().clone();
        double[] factors = Rows.of(means.length, i -> 1);
        for (int i = 0; i < means.length; i++) {
            double reach = SETTLED * joint.marginals().sd(i);
            int run = Math.abs(means[i] - limit) < reach ? settling(points.row(i), runs) : -1;
            if (run >= 0) {
                means[i] = (means[i] - limit) * (known.value(run) - limit) > 0 ? means[i] : known.value(run);
                factors[i] = Math.min(1, Math.abs(means[i] - limit) / reach);
            }
        }
        return ScaledJoint.of(joint, means, factors, joint.innovations());
    }

    /** A run whose orthant has the point; −1 if there is none. */
    private int settling(double[] point, List<double[]> runs) {
        Claims claims = known.claims();
        for (int run = 0; run < runs.size(); run++) {
            if (known.lower(run) > limit
                    ? claims.dominates(point, runs.get(run))
                    : known.upper(run) < limit && claims.dominates(runs.get(run), point)) {
                return run;
            }
        }
        return -1;
    }

    @Override
    public double[] means(Points points) {
        return inner.means(points);
    }

    @Override
    public double[] medians(Points points) {
        return inner.medians(points);
    }

    @Override
    public Marginals.Quantiles quantiles(Points points) {
        return inner.quantiles(points);
    }

    @Override
    public Derivatives derivatives(double[] point) {
        return inner.derivatives(point);
    }

    @Override
    public LatentProcess with(double[] point, double value) {
        return new MonotoneProcess(inner.with(point, value), known, limit);
    }

    @Override
    public LatentProcess believing(double[] point) {
        return new MonotoneProcess(inner.believing(point), known, limit);
    }
}
