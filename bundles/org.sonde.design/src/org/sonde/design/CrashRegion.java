package org.sonde.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sonde.gp.Features;
import org.sonde.gp.Model;
import org.sonde.gp.ModelSelector;
import org.sonde.gp.Observations;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Prediction;
import org.sonde.gp.Tuning;
import org.sonde.gp.ValueRange;
import org.sonde.gp.kernel.Kernels;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;

/**
 * The region where the solver gives no result. It is modelled as a flag: the sign of a Gaussian process, which is
 * positive at each run that crashed and negative at each other run.
 */
public final class CrashRegion {
    /** A point is run only if its probability of a crash is below this. */
    public static final double RISK_TAKEN = 0.3;

    private final Points crashed;
    private final OutputModel model;

    /** Each list has at least one point. {@code features} are the coordinates in which the model sees them. */
    public CrashRegion(InputSpace space, List<double[]> good, List<double[]> crashed, Features features) {
        this(space, good, crashed, features, Map.of());
    }

    /**
     * The same for a solver whose output is monotone. It is taken to crash where that output is extreme, on the side
     * that the runs suggest. The runs may refute that, as any claim.
     *
     * @param directions by feature: 1 if the output rises with it, and −1 if it falls
     */
    public CrashRegion(
            InputSpace space,
            List<double[]> good,
            List<double[]> crashed,
            Features features,
            Map<Integer, Integer> directions) {
        this.crashed = Points.of(space.dimension(), crashed);
        // A fit takes three runs, and a repeat changes nothing.
        List<double[]> runs = Lists.concat(crashed, good, crashed.size() + good.size() < 3 ? good : List.of());
        Points points = Points.of(space.dimension(), runs);
        Model family = Model.of(Kernels.matern(2.5))
                .with(new Tuning(Tuning.FULL.kernels(), Set.of("floor", "scale", "kernel")));
        double[] flags = Rows.of(runs.size(), run -> run < crashed.size() ? 1 : 0);
        Observations seen = new Observations(features.of(points), flags);
        double side = Rows.sum(Rows.of(
                directions.entrySet(),
                each -> each.getValue()
                        * Moments.correlation(features.of(points).column(each.getKey()), flags)));
        for (Map.Entry<Integer, Integer> each : directions.entrySet()) {
            seen = Math.abs(side) > 0 ? seen.monotone(each.getKey(), side * each.getValue() > 0) : seen;
        }
        model = new ModelSelector(family)
                .select(seen, first -> ValueRange.at(0.5), Optional.empty(), new Seed(1))
                .ofInputs(features, points)
                .near(0.5, true);
    }

    /**
     * The same, with the inputs as they are.
     *
     * @deprecated the seed has no effect
     */
    @Deprecated
    public CrashRegion(InputSpace space, List<double[]> good, List<double[]> crashed, Seed seed) {
        this(space, good, crashed, Features.plain(space.names()));
    }

    /** The runs that crashed. */
    public Points crashed() {
        return crashed;
    }

    /** The model of a flag that is 1 for a crash and 0 otherwise, {@linkplain OutputModel#near near} the limit ½. */
    public OutputModel model() {
        return model;
    }

    /** The chance that a run at the point crashes. */
    public double chance(double[] point) {
        return Normal.cdf(zScore(point));
    }

    /** The z for which that chance is Φ(z). */
    public double zScore(double[] point) {
        Prediction there = model.latent().predictJointly(Points.of(point));
        return (there.mean(0) - 0.5) / Math.max(1e-9, there.sd(0));
    }

    /**
     * For each of 100 equally likely guesses, the total weight of the points that lie in the region, in rising order.
     *
     * @deprecated use sample paths of the {@link #model}
     */
    @Deprecated
    public double[] masses(WeightedPoints points) {
        double[] chances = Rows.of(points.size(), i -> chance(points.points().row(i)));
        return Rows.of(100, guess -> points.integrate(i -> chances[i] > (99.5 - guess) / 100 ? 1 : 0));
    }
}
