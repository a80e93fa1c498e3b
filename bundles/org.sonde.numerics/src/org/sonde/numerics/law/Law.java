package org.sonde.numerics.law;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.ChebyshevTable;
import org.sonde.numerics.special.Normal;

/**
 * The immutable law of one input, perhaps truncated. {@link Laws} makes them. Each tail is computed from its own end,
 * never as 1 minus the other, so that small probabilities stay accurate.
 */
public final class Law {
    /** Normal scores are cut off at this value. The probability beyond it is 1e-17. */
    public static final double LARGEST_SCORE = 8.5;

    private final Distribution whole;
    private final boolean slowQuantile;
    private final double lower;
    private final double upper;
    private final double cutBelow;
    private final double cutAbove;
    private final double mass;
    private final DoubleUnaryOperator fromScore;

    /** The law of the same family with a mean and a standard deviation, if those change its shape. */
    private final Optional<BiFunction<Double, Double, Law>> family;

    /**
     * An untruncated law.
     *
     * @param slowQuantile whether each quantile takes a root search, which is too slow for large samples
     */
    Law(Distribution whole, boolean slowQuantile) {
        this(whole, slowQuantile, whole.lower(), whole.upper(), null);
    }

    /** An untruncated law whose value at a normal score has a closed form. */
    Law(Distribution whole, DoubleUnaryOperator fromScore) {
        this(whole, false, whole.lower(), whole.upper(), fromScore);
    }

    private Law(
            Distribution whole,
            boolean slowQuantile,
            double lower,
            double upper,
            @Nullable DoubleUnaryOperator closedForm) {
        this.whole = whole;
        family = Optional.empty();
        this.slowQuantile = slowQuantile;
        this.lower = lower;
        this.upper = upper;
        cutBelow = whole.cdf(justBelow(lower));
        cutAbove = whole.survival(upper);
        mass = lower < upper || isDiscrete() ? between(justBelow(lower), upper) : 0;
        if (!(mass > 1e-280)) {
            throw new IllegalArgumentException("the law has no probability between these bounds");
        }
        DoubleUnaryOperator exact = closedForm == null ? this::valueAtScore : closedForm;
        Lazy<ChebyshevTable> table = new Lazy<>(() -> new ChebyshevTable(exact, -LARGEST_SCORE, LARGEST_SCORE, 68));
        fromScore = slowQuantile ? score -> table.get().applyAsDouble(score) : exact;
    }

    private Law(Law same, BiFunction<Double, Double, Law> byMoments) {
        whole = same.whole;
        slowQuantile = same.slowQuantile;
        lower = same.lower;
        upper = same.upper;
        cutBelow = same.cutBelow;
        cutAbove = same.cutAbove;
        mass = same.mass;
        fromScore = same.fromScore;
        family = Optional.of(byMoments);
    }

    Law inFamily(BiFunction<Double, Double, Law> byMoments) {
        return new Law(this, byMoments);
    }

    /** The law that this one has, once its normal score is known to have some mean and standard deviation. */
    public Law withScores(double mean, double sd) {
        Transformed given = new Transformed(this, mean, sd, 0, 1);
        return new Law(given, given::at);
    }

    /**
     * A law with another mean and standard deviation. It is of the same family if that has a member with them.
     * Otherwise it is this law, moved and stretched.
     */
    public Law withMoments(double mean, double sd) {
        try {
            return family.map(byMoments -> byMoments.apply(mean, sd)).orElseGet(() -> stretched(mean, sd));
        } catch (IllegalArgumentException noSuchMember) {
            return stretched(mean, sd);
        }
    }

    private Law stretched(double mean, double sd) {
        double factor = sd / sd();
        Transformed moved = new Transformed(this, 0, 1, mean - factor * mean(), factor);
        return new Law(moved, moved::at);
    }

    /** By quadrature, which is accurate for a smooth law. */
    public double mean() {
        return expected(x -> x);
    }

    /** The standard deviation, found in the same way. */
    public double sd() {
        double mean = mean();
        return Math.sqrt(expected(x -> (x - mean) * (x - mean)));
    }

    /** The trapezoidal rule in the normal score. */
    private double expected(DoubleUnaryOperator function) {
        int steps = 128;
        double step = 2 * LARGEST_SCORE / steps;
        return Rows.sum(steps + 1, k -> {
            double score = k * step - LARGEST_SCORE;
            return step * Normal.density(score) * function.applyAsDouble(fromNormalScore(score));
        });
    }

    /** This law, given that the value lies between two bounds. Either may be infinite. */
    public Law truncated(double from, double to) {
        return new Law(whole, slowQuantile, Math.max(lower, from), Math.min(upper, to), null);
    }

    /** The law of the greatest of some independent values of this law. */
    public Law greatestOf(double count) {
        return count == 1 ? this : new Law(new ExtremeOf(this, count, true), false);
    }

    /** The same for the least. */
    public Law leastOf(double count) {
        return count == 1 ? this : new Law(new ExtremeOf(this, count, false), false);
    }

    /** The least possible value, perhaps −∞. */
    public double lower() {
        return lower;
    }

    /** The greatest possible value, perhaps +∞. */
    public double upper() {
        return upper;
    }

    /** Whether it has only separate values. */
    public boolean isDiscrete() {
        return whole.isDiscrete();
    }

    /** For a value that has a probability of its own, as in a discrete law, it is that probability. */
    public double density(double x) {
        double atom = atom(x);
        return atom > 0 || x < lower || x > upper ? atom : whole.density(x) / mass;
    }

    /** P(X = x). */
    double atom(double x) {
        return x < lower || x > upper ? 0 : whole.atom(x) / mass;
    }

    /** P(X ≤ x). */
    public double cdf(double x) {
        if (x < lower || x >= upper) {
            return x < lower ? 0 : 1;
        }
        return Math.max(0, cutBelow < 0.5 ? whole.cdf(x) - cutBelow : cutAbove + mass - whole.survival(x)) / mass;
    }

    /** P(X > x). */
    public double survival(double x) {
        if (x < lower || x >= upper) {
            return x < lower ? 1 : 0;
        }
        return Math.max(0, cutAbove < 0.5 ? whole.survival(x) - cutAbove : cutBelow + mass - whole.cdf(x)) / mass;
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

    /**
     * The inverse of {@link #fromNormalScore}. A value with a probability of its own gets the score that halves it.
     */
    public double normalScore(double x) {
        double half = 0.5 * atom(x);
        double below = cdf(x) - half;
        return below < 0.5 ? Normal.quantile(below) : -Normal.quantile(survival(x) + half);
    }

    /** So that a least value that has a probability of its own is not cut off. */
    private double justBelow(double x) {
        return whole.atom(x) > 0 ? Math.nextDown(x) : x;
    }

    /** As {@link #fromNormalScore}, for a law that is used once: it makes no table. */
    double onceFromNormalScore(double score) {
        return slowQuantile ? valueAtScore(score) : fromNormalScore(score);
    }

    private double valueAtScore(double score) {
        double tail = Normal.cdf(-Math.abs(score));
        return score < 0 ? quantile(tail) : upperQuantile(tail);
    }

    private double invert(double p, double q) {
        double below = cutBelow + p * mass;
        double above = cutAbove + q * mass;
        return clamp(below < above ? whole.quantile(below) : whole.upperQuantile(above));
    }

    private double between(double from, double to) {
        double below = whole.cdf(from);
        return below < 0.5 ? whole.cdf(to) - below : whole.survival(from) - whole.survival(to);
    }

    private double clamp(double x) {
        return Math.max(lower, Math.min(upper, x));
    }
}
