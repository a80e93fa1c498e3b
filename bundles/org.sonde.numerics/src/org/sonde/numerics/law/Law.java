package org.sonde.numerics.law;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.jspecify.annotations.Nullable;
import org.sonde.numerics.special.ChebyshevTable;
import org.sonde.numerics.special.Normal;

/**
 * The immutable law of one input, perhaps truncated. {@link Laws} makes them. Each tail is computed from its own end, never as 1
 * minus the other, so that small probabilities stay accurate.
 */
public final class Law {
    /** Normal scores are cut off at this value. The probability beyond it is 1e-17. */
    public static final double LARGEST_SCORE = 8.5;

    private final ContinuousDistribution whole;
    private final boolean slowQuantile;
    private final double lower;
    private final double upper;
    private final double cutBelow;
    private final double cutAbove;
    private final double mass;
    private final DoubleUnaryOperator fromScore;

    /**
     * An untruncated law.
     *
     * @param slowQuantile whether each quantile takes a root search, which is too slow for large samples
     */
    Law(ContinuousDistribution whole, boolean slowQuantile) {
        this(whole, slowQuantile, whole.getSupportLowerBound(), whole.getSupportUpperBound(), null);
    }

    /** An untruncated law whose value at a normal score has a closed form. */
    Law(ContinuousDistribution whole, DoubleUnaryOperator fromScore) {
        this(whole, false, whole.getSupportLowerBound(), whole.getSupportUpperBound(), fromScore);
    }

    private Law(
            ContinuousDistribution whole,
            boolean slowQuantile,
            double lower,
            double upper,
            @Nullable DoubleUnaryOperator closedForm) {
        this.whole = whole;
        this.slowQuantile = slowQuantile;
        this.lower = lower;
        this.upper = upper;
        cutBelow = whole.cumulativeProbability(lower);
        cutAbove = whole.survivalProbability(upper);
        mass = lower < upper ? between(lower, upper) : 0;
        if (!(mass > 1e-280)) {
            throw new IllegalArgumentException("the law has no probability between these bounds");
        }
        DoubleUnaryOperator exact = closedForm == null ? this::valueAtScore : closedForm;
        fromScore = slowQuantile ? new ChebyshevTable(exact, -LARGEST_SCORE, LARGEST_SCORE, 68) : exact;
    }

    /** This law, given that the value lies between two bounds. Either may be infinite. */
    public Law truncated(double from, double to) {
        return new Law(whole, slowQuantile, Math.max(lower, from), Math.min(upper, to), null);
    }

    /** The least possible value, perhaps −∞. */
    public double lower() {
        return lower;
    }

    /** The greatest possible value, perhaps +∞. */
    public double upper() {
        return upper;
    }

    public double density(double x) {
        return x < lower || x > upper ? 0 : whole.density(x) / mass;
    }

    /** P(X ≤ x). */
    public double cdf(double x) {
        return between(lower, clamp(x)) / mass;
    }

    /** P(X > x). */
    public double survival(double x) {
        return between(clamp(x), upper) / mass;
    }

    /** The x with P(X ≤ x) = p. */
    public double quantile(double p) {
        return invert(p, 1 - p);
    }

    /** The x with P(X > x) = q. */
    public double upperQuantile(double q) {
        return invert(1 - q, q);
    }

    /** The x with P(X ≤ x) = Φ(score). Scores beyond {@link #LARGEST_SCORE} are cut off there. */
    public double fromNormalScore(double score) {
        return clamp(fromScore.applyAsDouble(Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, score))));
    }

    /** The inverse of {@link #fromNormalScore}. */
    public double normalScore(double x) {
        double below = cdf(x);
        return below < 0.5 ? Normal.quantile(below) : -Normal.quantile(survival(x));
    }

    private double valueAtScore(double score) {
        double tail = Normal.cdf(-Math.abs(score));
        return score < 0 ? quantile(tail) : upperQuantile(tail);
    }

    private double invert(double p, double q) {
        double below = cutBelow + p * mass;
        double above = cutAbove + q * mass;
        return clamp(
                below < above ? whole.inverseCumulativeProbability(below) : whole.inverseSurvivalProbability(above));
    }

    private double between(double from, double to) {
        double below = whole.cumulativeProbability(from);
        return below < 0.5
                ? whole.cumulativeProbability(to) - below
                : whole.survivalProbability(from) - whole.survivalProbability(to);
    }

    private double clamp(double x) {
        return Math.max(lower, Math.min(upper, x));
    }
}
