package org.sonde.design.event;

import java.util.function.DoubleSupplier;
import org.sonde.numerics.law.Student;
import org.sonde.numerics.special.Normal;

/**
 * The probability that one uncertain value lies between two limits. Both limits are on the same value, so their
 * probabilities do not multiply: the two ways to be outside exclude each other, and so they add.
 *
 * <p>Each limit is given by its z-score: how many standard deviations the mean lies beyond it, on the outside. An
 * absent limit has a z-score of −∞.
 */
public final class LimitProbability {
    private LimitProbability() {}

    /** The logarithm of the probability of being inside. It stays accurate however far outside the mean lies. */
    public static double logInside(Student law, double first, double second) {
        double insideNearer = law.logCdf(-Math.max(first, second));
        double farther = Math.min(first, second);
        if (farther == Double.NEGATIVE_INFINITY) {
            return insideNearer;
        }
        // Far outside a narrow band, rounding can make the two terms equal.
        return insideNearer + Math.log(Math.max(Math.ulp(1.0), -Math.expm1(law.logCdf(farther) - insideNearer)));
    }

    /** The z-score of the event that one or both of two independent events happen, given their own z-scores. */
    public static double zScoreOfEither(double first, double second) {
        return zScore(
                Normal.cdf(first) + Normal.cdf(second) * Normal.cdf(-first),
                () -> Normal.cdf(-first) * Normal.cdf(-second),
                Math.max(first, second));
    }

    /**
     * Inverts the smaller of a probability and its complement, which is the more accurate. If that underflows, the
     * greatest z-score is returned.
     */
    private static double zScore(double probability, DoubleSupplier complement, double greatest) {
        double smaller = probability < 0.5 ? probability : complement.getAsDouble();
        if (!(smaller > 1e-200)) {
            return greatest;
        }
        return probability < 0.5 ? Normal.quantile(smaller) : -Normal.quantile(smaller);
    }
}
