package org.sonde.criteria.optimization.internal.response;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.rare.Integral;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * The probability that one design breaks one limit. Its interval moves the output by some standard deviations at all points at once, as
 * in Dubourg, Sudret and Bourinet (2011), and adds as many standard errors of the sampling.
 */
public final class FailureProbability {
    private static final int NODES = 96;
    private static final double INFLATION = 2;

    private final PlainResponse output;
    private final Integral integral;
    private final UnaryOperator<Points> inputs;
    private final Estimate estimate;

    /** {@code inputs} maps the integral's points to the solver's inputs. */
    FailureProbability(PlainResponse output, Integral integral, UnaryOperator<Points> inputs, double deviations) {
        this.output = output;
        this.integral = integral;
        this.inputs = inputs;
        double value = Math.min(1, integral.value());
        double sampling = deviations * integral.samplingError();
        // The points are only a part of those that gave the value, and their own sampling error must not count again.
        double kept = integral.points().integrate(i -> Normal.cdf(integral.zScores()[i]));
        double scale = kept > 0 ? value / kept : 1;
        DoubleUnaryOperator beyond = z -> scale * integral.points().integrate(i -> integral.zScores()[i] > z ? 1 : 0);
        double low = Math.max(0, Math.min(value, beyond.applyAsDouble(deviations)) - sampling);
        double high = Math.min(1, Math.max(value, beyond.applyAsDouble(-deviations)) + sampling);
        estimate = integral.opposite() ? new Estimate(1 - value, 1 - high, 1 - low) : new Estimate(value, low, high);
    }

    public Estimate estimate() {
        return estimate;
    }

    /** The reliability index of a probability, within the normal scores that the laws reach. */
    public static double index(double probability) {
        double tail = Math.max(Normal.cdf(-Law.LARGEST_SCORE), Math.min(probability, 1 - probability));
        return (probability < 0.5 ? -1 : 1) * Normal.quantile(tail);
    }

    /** Points at which the limit state is in doubt. The first is the one whose run would remove most of the variance at all of them. */
    public List<double[]> doubtfulPoints() {
        Points points = inputs.apply(
                integral.mostUncertain(NODES, INFLATION, new Seed(1)).points());
        if (points.size() == 0) {
            return List.of();
        }
        Joint joint = output.jointly(points);
        double[] losses = IntStream.range(0, points.size())
                .mapToDouble(run -> {
                    double[] covariances = joint.covariances().apply(run);
                    return -IntStream.range(0, covariances.length)
                            .mapToDouble(i -> Math.pow(covariances[i] / joint.resultDeviation(run), 2)
                                    / Math.max(joint.variances()[i], joint.negligible()))
                            .sum();
                })
                .toArray();
        return points.select(Ranks.rising(losses)).rows();
    }
}
