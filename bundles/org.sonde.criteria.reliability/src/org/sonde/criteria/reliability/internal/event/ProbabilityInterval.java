package org.sonde.criteria.reliability.internal.event;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Estimate;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.Model;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;

/**
 * The 95% interval of a probability. Each draw takes a sample path of each model, sums the weights of the points where the event
 * holds on those paths, and adds a sampling error.
 */
public final class ProbabilityInterval {
    public static final int POINTS = 600;
    public static final int DRAWS = 1000;

    /** The smallest probability that can be resolved, because normal scores are cut off at {@link Law#LARGEST_SCORE}. */
    public static final double RESOLUTION = 1e-15;

    /** A difference of two estimated variances is not known more closely than this share of them. */
    private static final double LEAST_VARIANCE_LEFT = 0.2;

    private ProbabilityInterval() {}

    /** The interval of the integral's value, which may be of the event's complement. */
    public static Estimate of(Integral integral, EventModel model, Seed seed) {
        WeightedPoints uncertain = integral.mostUncertain(POINTS, PathInterval.INFLATION, seed.derive("points"));
        double[] zScores = model.zScores(uncertain.points());
        // The uncertain points give only each path's difference from the mean. The mean comes from the whole sample,
        // for accuracy.
        double certain =
                integral.value() - uncertain.integrate(i -> Normal.cdf(integral.opposite() ? -zScores[i] : zScores[i]));
        RandomStream random = seed.derive("draws").stream();
        Map<Integer, double[][]> paths = new HashMap<>();
        model.event()
                .outputs()
                .forEach(output -> paths.put(
                        output,
                        PathInterval.EXACT.paths(
                                model.posterior(output),
                                model.posterior(output).predictJointly(uncertain.points()),
                                DRAWS,
                                random)));
        double[] draws = new double[DRAWS];
        double[] held = new double[uncertain.size()];
        Arrays.setAll(draws, k -> {
            double[][] path = model.byOutput(output -> Objects.requireNonNull(paths.get(output))[k]);
            double[] holds = IntStream.range(0, held.length)
                    .mapToDouble(i -> model.event().holds(output -> path[output][i]) != integral.opposite() ? 1 : 0)
                    .toArray();
            Rows.addScaled(held, 1.0 / DRAWS, holds);
            return certain + uncertain.integrate(i -> holds[i]);
        });
        if (uncertain.points().dimension() > Model.FEW_INPUTS && integral.samplingError() > 0) {
            removeVariance(draws, uncertain.integrate(i -> uncertain.weight(i) * held[i] * (1 - held[i])));
        }
        Estimate found = PathInterval.interval(Math.min(1, integral.value()), draws, integral.samplingError(), random);
        // A model that fits badly can also overstate its uncertainty. So the interval includes the estimate from the
        // mean alone.
        double byMean = integral.points()
                        .integrate(i -> (integral.zScores()[i] > 0 ? 1 : 0) - Normal.cdf(integral.zScores()[i]))
                + integral.value();
        return new Estimate(
                found.value(),
                Math.max(0, Math.min(byMean, found.lower())),
                Math.min(1, Math.max(RESOLUTION, Math.max(byMean, found.upper()))));
    }

    /**
     * Each point stands for many, and passes the limit for all of them at once. That adds a variance which the inputs' law does not have. Among many
     * inputs the points are nearly independent, so it can be most of the draws' variance.
     */
    private static void removeVariance(double[] draws, double excess) {
        double mean = Moments.mean(draws);
        double variance = Moments.squares(draws) / draws.length;
        double factor = variance > 0 ? Math.sqrt(Math.max(LEAST_VARIANCE_LEFT, 1 - excess / variance)) : 1;
        Arrays.setAll(draws, k -> mean + factor * (draws[k] - mean));
    }
}
