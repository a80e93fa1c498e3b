package org.sonde.gp.internal.kriging;

import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Innovations;
import org.sonde.numerics.dense.Rows;

/**
 * A random output m(x) + s(x) ε, as a function of the inputs x and of one more input ε, which is standard normal. The
 * errors of m and of log s² are independent, and those of log s² are taken to first order.
 *
 * @param inner m
 * @param logVariance log s². Neither of the two depends on ε
 * @param input the index of ε
 */
public record RandomProcess(LatentProcess inner, LatentProcess logVariance, int input) implements Wrapper {
    /**
     * The law at some points.
     *
     * @param slopes of the output by log s²
     * @param noises the variance of what a run shows of the output there
     */
    private record Joint(
            JointNormal ofMean, JointNormal ofScatter, double[] slopes, double[] noises, Marginals marginals)
            implements JointNormal {
        @Override
        public double[] covariances(JointNormal there, int point) {
            Joint other = (Joint) there;
            double[] row = ofScatter.covariances(other.ofScatter, point);
            Rows.multiply(row, slopes);
            Rows.scale(row, other.slopes[point]);
            Rows.addScaled(row, 1, ofMean.covariances(other.ofMean, point));
            return row;
        }

        @Override
        public Innovations innovations() {
            return new Innovations(0, ofMean.innovations().negligible());
        }

        @Override
        public double dilutedVariance(int point) {
            return marginals.variance(point) + noises[point];
        }
    }

    /** A run shows m with the variance s², and log s² with the variance 2, whatever ε it is asked for. */
    @Override
    public JointNormal jointly(Points points) {
        JointNormal ofMean = inner.jointly(points);
        JointNormal ofScatter = logVariance.jointly(points);
        double[] sds = Rows.map(ofScatter.marginals().means(), log -> Math.exp(0.5 * log));
        double[] slopes = Rows.of(sds.length, i -> 0.5 * sds[i] * points.get(i, input));
        return new Joint(
                ofMean,
                ofScatter,
                slopes,
                Rows.of(sds.length, i -> sds[i] * sds[i] + 2 * slopes[i] * slopes[i]),
                new Marginals(
                        Rows.of(sds.length, i -> ofMean.marginals().mean(i) + 2 * slopes[i]),
                        Rows.of(
                                sds.length,
                                i -> ofMean.marginals().variance(i)
                                        + slopes[i]
                                                * slopes[i]
                                                * ofScatter.marginals().variance(i))));
    }

    private double[] draws(Points points) {
        double[] logs = logVariance.means(points);
        return Rows.of(logs.length, i -> Math.exp(0.5 * logs[i]) * points.get(i, input));
    }

    @Override
    public double[] means(Points points) {
        double[] means = inner.means(points);
        Rows.addScaled(means, 1, draws(points));
        return means;
    }

    @Override
    public Derivatives derivatives(double[] point) {
        Derivatives mean = inner.derivatives(point);
        Derivatives log = logVariance.derivatives(point);
        double sd = Math.exp(0.5 * log.mean());
        double slope = 0.5 * sd * point[input];
        return new Derivatives(
                mean.mean() + 2 * slope,
                mean.variance() + slope * slope * log.variance(),
                Rows.of(point.length, j -> j == input ? sd : mean.ofMean()[j] + slope * log.ofMean()[j]),
                Rows.of(
                        point.length,
                        j -> j == input
                                ? sd * slope * log.variance()
                                : mean.ofVariance()[j]
                                        + slope * slope * (log.ofVariance()[j] + log.variance() * log.ofMean()[j])));
    }

    @Override
    public LatentProcess with(double[] point, double value) {
        return new RandomProcess(
                inner.with(point, value - draws(Points.of(point))[0]), logVariance.believing(point), input);
    }

    @Override
    public LatentProcess thinnedTo(int count) {
        return new RandomProcess(inner.thinnedTo(count), logVariance, input);
    }
}
