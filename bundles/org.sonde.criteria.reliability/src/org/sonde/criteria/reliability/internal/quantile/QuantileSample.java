package org.sonde.criteria.reliability.internal.quantile;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.QuantileExcursion;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Threshold;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Prediction;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.search.Bisection;
import org.sonde.numerics.special.Normal;

/** Weighted points that are dense around a quantile, and what a model says of the quantile among them. */
final class QuantileSample {
    private static final int HALVINGS = 15;

    private final WeightedPoints points;
    private final OutputModel model;
    private final double inflation;
    private final double[] means;
    private final double[] sds;
    private final double samplingError;
    private final Seed seed;

    /** Whether the tail is the upper one. Sums are taken over the tail, whose weights are the accurate ones. */
    private final boolean upper;

    private final double tail;

    /** On the latent scale. The quantile is surely from least to most. At centre, Σ w p is the tail's mass. */
    private final double least;

    private final double most;
    private final double centre;

    /** Around the value beyond which the upper or the lower tail has some mass. */
    QuantileSample(EventProbability beyond, boolean upper, double mass, Seed seed) {
        Integral near = beyond.integral();
        Threshold guess = beyond.model().limits().get(0);
        inflation = beyond.model().inflation() * beyond.model().inflationOfSums();
        model = beyond.model().model(guess.output());
        this.seed = seed;
        points = near.points();
        samplingError = near.samplingError();
        means = model.latent().means(points.points());
        // Standard deviations are costly. Away from the limit, those that the z-scores imply are accurate enough.
        sds = Rows.of(means.length, i -> Math.abs(guess.limit().excess(means[i]) / near.zScores()[i]));
        int[] close = Ranks.where(sds.length, i -> Math.abs(near.zScores()[i]) < PathInterval.SURE);
        Prediction exact = model.latent().predict(points.points().select(close));
        IntStream.range(0, close.length).forEach(k -> sds[close[k]] = exact.sd(k));
        this.upper = upper;
        // The integral used more points than it kept. The difference corrects the sampling error of the kept points.
        tail = mass + (Integral.over(points, near.zScores()).value() - near.value());
        least = shiftedQuantile(-PathInterval.SURE * inflation, tail);
        most = shiftedQuantile(PathInterval.SURE * inflation, tail);
        centre = Bisection.edge(least, most, HALVINGS, value -> tailBeyond(value, points, means, sds) > tail == upper);
    }

    OutputModel model() {
        return model;
    }

    /** The integral, on these points, of the event that the output lies beyond the estimate. */
    Integral integral(EventModel beyond) {
        Limit limit = beyond.limits().get(0).limit();
        return Integral.over(points, Rows.of(means.length, i -> limit.zScore(means[i], sds[i])));
    }

    QuantileExcursion.Contenders contenders(int count) {
        double[] importance = Rows.of(points.size(), i -> {
            double reach = PathInterval.SURE * inflation * sds[i];
            if (means[i] + reach < least || means[i] - reach > most) {
                return 0;
            }
            // Whether the point and the quantile swap places depends on the uncertainty of both.
            double sd = Math.max(
                    Double.MIN_NORMAL,
                    inflation * Math.hypot(sds[i], (most - least) / (4 * PathInterval.SURE * inflation)));
            return points.weight(i) * Math.max(1e-12, Math.sqrt(Normal.bernoulliVariance((means[i] - centre) / sd)));
        });
        WeightedPoints kept = Resampling.thin(points, importance, count, seed.derive("contenders").stream());
        double beyond;
        if (Arrays.stream(importance).filter(each -> each > 0).count() <= count) {
            beyond = tail - points.integrate(i -> importance[i] == 0 && means[i] > centre == upper ? 1 : 0);
        } else {
            // The thinned points give only each path's difference from the mean. The mean comes from the whole sample,
            // for accuracy.
            Prediction there = model.latent().predict(kept.points());
            beyond = tailBeyond(centre, kept, there.means(), Rows.of(kept.size(), there::sd));
        }
        return new QuantileExcursion.Contenders(kept, upper ? beyond : kept.integrate(i -> 1) - beyond, model.warp());
    }

    /** The mean of the quantile over sample paths, and its interval over inflated paths. */
    Estimate estimate() {
        QuantileExcursion.Contenders contenders = contenders(EventProbability.POINTS);
        Points there = contenders.points().points();
        RandomStream random = seed.derive("draws").stream();
        double mean = Moments.mean(quantiles(
                contenders, model.latent().predictJointly(there).samplePaths(PathInterval.EXACT.count(), random)));
        return PathInterval.interval(
                mean,
                quantiles(contenders, PathInterval.EXACT.paths(model, inflation, there, random)),
                samplingError(),
                random);
    }

    /** The standard deviation of the quantile that comes from sampling the inputs. */
    double samplingError() {
        return 0.5 * Math.abs(shift(samplingError) - shift(-samplingError));
    }

    /** How far the quantile of the model's mean would move, if so much more probability lay in the tail beyond it. */
    double shift(double mass) {
        return model.toOutput(shiftedQuantile(0, tail - mass)) - model.toOutput(shiftedQuantile(0, tail));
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
        double[] values = Rows.of(points.size(), i -> sign * (means[i] + deviations * sds[i]));
        // A quantile is the least value that reaches its level, so a lower tail that is met exactly ends at a point.
        return sign * Ranks.upperQuantile(values, points.weights(), upper ? mass : mass * (1 - 1e-8));
    }

    private double tailBeyond(double value, WeightedPoints over, double[] itsMeans, double[] itsSds) {
        Limit limit = new Limit(value, upper);
        return over.integrate(i -> Normal.cdf(limit.zScore(itsMeans[i], itsSds[i])));
    }
}
