package org.sonde.numerics.law;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.DoubleUnaryOperator;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.special.Normal;

/**
 * A distribution whose tails are slow to compute, tabulated as normal scores when it is first used. The table is linear
 * in u = asinh((t − centre) / unit), which reaches far into a heavy tail. Here t is x itself; if x has bounds, it is
 * the logarithm of the distance from the lower one, less that from the upper one.
 */
final class ScoreTable implements Distribution {
    private static final double STEP = 0.02;

    /** The table ends here, at 4,000 units. The probability beyond an end stays at that end. */
    private static final double FARTHEST = 9;

    private static final double WIDEST_LOGARITHM = 40;

    private final double lower;
    private final double upper;
    private final double centre;
    private final double unit;
    private final Tails tails;

    /** The places u, and the score at each. */
    private final Lazy<double[][]> nodes = new Lazy<>(this::tabulate);

    /** The probability above x, or the rest. */
    interface Tails {
        double at(double x, boolean above);
    }

    private ScoreTable(double lower, double upper, DoubleUnaryOperator upperQuantile, Tails tails) {
        this.lower = lower;
        this.upper = upper;
        this.tails = tails;
        centre = unbounded(upperQuantile.applyAsDouble(0.5));
        unit = 0.5
                * (unbounded(upperQuantile.applyAsDouble(Normal.cdf(-1)))
                        - unbounded(upperQuantile.applyAsDouble(Normal.cdf(1))));
        if (!(unit > 0 && Double.isFinite(unit))) {
            throw new IllegalArgumentException("its spread is too small or too large to compute with");
        }
    }

    /** A law between two bounds. The rough {@code upperQuantile} gives the table its centre and its unit. */
    static Law law(double lower, double upper, DoubleUnaryOperator upperQuantile, Tails tails) {
        ScoreTable table = new ScoreTable(lower, upper, upperQuantile, tails);
        return new Law(table, table::fromScore);
    }

    private boolean hasBound() {
        return Double.isFinite(lower) || Double.isFinite(upper);
    }

    private double unbounded(double x) {
        if (!hasBound() || x <= lower || x >= upper) {
            return hasBound() ? Math.copySign(Double.POSITIVE_INFINITY, x <= lower ? -1 : 1) : x;
        }
        return (Double.isFinite(lower) ? Math.log(x - lower) : 0) - (Double.isFinite(upper) ? Math.log(upper - x) : 0);
    }

    private double[][] tabulate() {
        Deque<double[]> found = new ArrayDeque<>();
        for (int side : new int[] {1, -1}) {
            for (double u = side > 0 ? 0 : STEP;
                    u < FARTHEST && !(hasBound() && unit * Math.sinh(u) > WIDEST_LOGARITHM);
                    u += STEP * Math.max(1, u - 1.5)) {
                double tail = tails.at(value(side * u), side > 0);
                double[] node = {side * u, -side * Normal.quantile(tail)};
                if (!Double.isFinite(node[1])) {
                    break;
                }
                // A gap between two modes has no probability.
                if (!found.isEmpty() && side * (node[1] - (side > 0 ? found.getLast() : found.getFirst())[1]) <= 0) {
                    continue;
                }
                if (side > 0) {
                    found.addLast(node);
                } else {
                    found.addFirst(node);
                }
                if (Math.abs(node[1]) > Law.LARGEST_SCORE) {
                    break;
                }
            }
        }
        return new double[][] {
            found.stream().mapToDouble(node -> node[0]).toArray(),
            found.stream().mapToDouble(node -> node[1]).toArray()
        };
    }

    private double value(double u) {
        double t = centre + unit * Math.sinh(u);
        if (Double.isFinite(upper - lower)) {
            return lower + (upper - lower) / (1 + Math.exp(-t));
        }
        return Double.isFinite(lower) ? lower + Math.exp(t) : Double.isFinite(upper) ? upper - Math.exp(-t) : t;
    }

    private double place(double x) {
        double standard = (unbounded(x) - centre) / unit;
        return Math.copySign(Math.log(Math.abs(standard) + Math.hypot(standard, 1)), standard);
    }

    /** The index of the interval of a rising array that holds a value, or of the nearest. */
    private static int interval(double[] rising, double value) {
        int found = Arrays.binarySearch(rising, value);
        return Math.max(0, Math.min(rising.length - 2, found >= 0 ? found : -found - 2));
    }

    private static double interpolate(double[] from, double[] to, double value) {
        int k = interval(from, value);
        return to[k] + (to[k + 1] - to[k]) * Math.max(0, Math.min(1, (value - from[k]) / (from[k + 1] - from[k])));
    }

    private double fromScore(double score) {
        return value(interpolate(nodes.get()[1], nodes.get()[0], score));
    }

    private double score(double x) {
        double u = place(x);
        return Double.isInfinite(u) ? u : interpolate(nodes.get()[0], nodes.get()[1], u);
    }

    @Override
    public double lower() {
        return lower;
    }

    @Override
    public double upper() {
        return upper;
    }

    @Override
    public double density(double x) {
        double u = place(x);
        if (Double.isInfinite(u)) {
            return 0;
        }
        double[][] table = nodes.get();
        int k = interval(table[0], u);
        return Normal.density(score(x))
                * (table[1][k + 1] - table[1][k])
                / (table[0][k + 1] - table[0][k])
                / (unit * Math.cosh(u))
                * (hasBound() ? 1 / (x - lower) + 1 / (upper - x) : 1);
    }

    @Override
    public double cdf(double x) {
        return Normal.cdf(score(x));
    }

    @Override
    public double survival(double x) {
        return Normal.cdf(-score(x));
    }

    @Override
    public double quantile(double p) {
        return fromScore(Normal.quantile(p));
    }

    @Override
    public double upperQuantile(double q) {
        return fromScore(-Normal.quantile(q));
    }
}
