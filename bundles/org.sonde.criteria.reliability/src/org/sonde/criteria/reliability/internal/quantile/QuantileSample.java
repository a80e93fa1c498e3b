package org.sonde.criteria.reliability.internal.quantile;

import java.util.Arrays;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.criteria.reliability.internal.event.ProbabilityInterval;
import org.sonde.design.event.EventModel;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Limit;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.JointPrediction;
import org.sonde.gp.Model;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Prediction;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/** Weighted points that are dense around a quantile, and what a model says of the quantile among them. */
final class QuantileSample {
    private static final int HALVINGS = 40;

    /** The number of points on each path when there are many runs. It is smaller than usual, to keep a step quick. */
    private static final int POINTS_AMONG_MANY_RUNS = 350;

    /** A point that is this many inflated standard deviations from the quantile is assumed to stay on its side of it. */
    private static final double REACH = 3;

    private final WeightedPoints points;
    private final OutputModel model;
    private final Prediction prediction;
    private final double samplingError;
    private final Seed seed;

    /** Whether the tail is the upper one. Sums are taken over the tail, whose weights are the accurate ones. */
    private final boolean upper;

    private final double tail;

    /** On the latent scale. The quantile is almost surely between least and most. At centre, Σ w p equals the tail's mass. */
    private final double least;

    private final double most;
    private final double centre;

    QuantileSample(Integral near, OutputModel model, double level, Seed seed) {
        this(near, model, level >= 0.5 != near.opposite(), level >= 0.5 != near.opposite() ? 1 - level : level, seed);
    }

    /** Around the value beyond which the upper or the lower tail has some mass. */
    QuantileSample(Integral near, OutputModel model, boolean upper, double mass, Seed seed) {
        this.model = model;
        this.seed = seed;
        points = near.points();
        samplingError = near.samplingError();
        prediction = model.latent().predict(points.points());
        this.upper = upper;
        // The integral used more points than it kept. The difference corrects the sampling error of the kept points.
        tail = mass + (Integral.over(points, near.zScores()).value() - near.value());
        least = shiftedQuantile(-REACH * PathInterval.INFLATION, tail);
        most = shiftedQuantile(REACH * PathInterval.INFLATION, tail);
        double low = least;
        double high = most;
        for (int halving = 0; halving < HALVINGS && high - low > 1e-4 * (most - least); halving++) {
            double middle = 0.5 * (low + high);
            if (tailBeyond(middle, points, prediction) > tail == upper) {
                low = middle;
            } else {
                high = middle;
            }
        }
        centre = 0.5 * (low + high);
    }

    OutputModel model() {
        return model;
    }

    /** The integral, on these points, of the event that the output lies beyond the estimate. */
    Integral integral(EventModel beyond) {
        return Integral.over(points, beyond.event().thresholds().get(0).limit().zScores(prediction));
    }

    QuantileExcursion.Contenders contenders(int count) {
        double[] importance = new double[points.size()];
        Arrays.setAll(importance, i -> {
            double reach = REACH * PathInterval.INFLATION * prediction.sd(i);
            if (prediction.mean(i) + reach < least || prediction.mean(i) - reach > most) {
                return 0;
            }
            // Whether the point and the quantile swap places depends on the uncertainty of both.
            double sd = Math.max(
                    Double.MIN_NORMAL,
                    PathInterval.INFLATION
                            * Math.hypot(prediction.sd(i), (most - least) / (4 * REACH * PathInterval.INFLATION)));
            return points.weight(i)
                    * Math.max(1e-12, Math.sqrt(Normal.bernoulliVariance((prediction.mean(i) - centre) / sd)));
        });
        WeightedPoints kept = Resampling.thin(points, importance, count, seed.derive("contenders").stream());
        double beyond;
        if (Arrays.stream(importance).filter(each -> each > 0).count() <= count) {
            beyond = tail - points.integrate(i -> importance[i] == 0 && prediction.mean(i) > centre == upper ? 1 : 0);
        } else {
            // The thinned points give only each path's difference from the mean. The mean comes from the whole sample,
            // for accuracy.
            beyond = tailBeyond(centre, kept, model.latent().predict(kept.points()));
        }
        return new QuantileExcursion.Contenders(kept, upper ? beyond : kept.integrate(i -> 1) - beyond, model.warp());
    }

    /** The mean of the quantile over sample paths, and its interval over inflated paths. */
    Estimate estimate() {
        QuantileExcursion.Contenders contenders = contenders(
                model.latent().observations().size() > Model.MANY_RUNS
                        ? POINTS_AMONG_MANY_RUNS
                        : ProbabilityInterval.POINTS);
        JointPrediction there =
                model.latent().predictJointly(contenders.points().points());
        RandomStream random = seed.derive("draws").stream();
        double mean = Arrays.stream(quantiles(contenders, there.samplePaths(ProbabilityInterval.DRAWS, random)))
                .average()
                .orElseThrow();
        double sampling = 0.5
                * Math.abs(model.toOutput(shiftedQuantile(0, tail - samplingError))
                        - model.toOutput(shiftedQuantile(0, tail + samplingError)));
        return PathInterval.interval(
                mean,
                quantiles(
                        contenders, PathInterval.EXACT.paths(model.latent(), there, ProbabilityInterval.DRAWS, random)),
                sampling,
                random);
    }

    /** A path passes through a floor or a ceiling, where the output stops. */
    private double[] quantiles(QuantileExcursion.Contenders contenders, double[][] paths) {
        ValueRange range = model.range();
        return Parallel.doubles(
                paths.length, k -> Math.max(range.low(), Math.min(range.high(), contenders.quantile(paths[k]))));
    }

    /** The value with this mass in the tail beyond it, if every point were some standard deviations above its mean. */
    private double shiftedQuantile(double deviations, double mass) {
        double sign = upper ? 1 : -1;
        double[] values = new double[points.size()];
        Arrays.setAll(values, i -> sign * (prediction.mean(i) + deviations * prediction.sd(i)));
        // A quantile is the least value that reaches its level, so a lower tail that is met exactly ends at a point.
        return sign * Ranks.upperQuantile(values, points.weights(), upper ? mass : mass * (1 - 1e-8));
    }

    private double tailBeyond(double value, WeightedPoints over, Prediction there) {
        Limit limit = new Limit(value, upper);
        return over.integrate(i -> Normal.cdf(limit.zScore(there.mean(i), there.sd(i))));
    }
}
