package org.sonde.numerics.rare;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.numerics.special.Normal;

/**
 * The posterior mean of a probability, and the points on which it was computed.
 *
 * @param opposite whether the other fields describe the event's complement, which is used when it is rarer, for
 *     accuracy
 * @param zScores the z-score of the event at each point
 * @param samplingError the standard deviation of {@code value} around the exact integral
 */
public record Integral(boolean opposite, WeightedPoints points, double[] zScores, double value, double samplingError) {
    /** A sum with no sampling error. */
    public static Integral over(WeightedPoints sample, double[] zScores) {
        return new Integral(false, sample, zScores, sample.integrate(i -> Normal.cdf(zScores[i])), 0);
    }

    /** This integral, or that of the complement if the complement is rarer. The weights must sum to 1. */
    public Integral onRarerSide() {
        if (value <= 0.5) {
            return this;
        }
        double[] negated = Arrays.stream(zScores).map(z -> -z).toArray();
        return new Integral(!opposite, points, negated, over(points, negated).value, samplingError);
    }

    /** Each point's term in the sum. */
    public double[] terms() {
        return IntStream.range(0, zScores.length)
                .mapToDouble(i -> points.weight(i) * Normal.cdf(zScores[i]))
                .toArray();
    }

    /**
     * At most {@code count} points, each kept in proportion to the standard deviation of its term in the sum.
     *
     * @param inflation multiplies the model's standard deviations
     */
    public WeightedPoints mostUncertain(int count, double inflation, Seed seed) {
        return thin(count, z -> Math.sqrt(Normal.bernoulliVariance(z / inflation)), seed);
    }

    /** At most {@code count} points, each kept in proportion to its weight times a function of its z-score. */
    public WeightedPoints thin(int count, DoubleUnaryOperator importance, Seed seed) {
        double[] weighted = new double[zScores.length];
        Arrays.setAll(weighted, i -> points.weight(i) * importance.applyAsDouble(zScores[i]));
        return Resampling.thin(points, weighted, count, seed.stream());
    }
}
