package org.sonde.numerics.law;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.special.Normal;

/**
 * A distribution whose tails are slow to compute, tabulated as normal scores when it is first used. The table is linear
 * in u = asinh((x − centre) / unit), or in the same of log x, which reaches far into a heavy tail.
 */
final class ScoreTable implements Distribution {
    private static final double STEP = 0.02;

    /** The table ends here, at 4,000 units. The probability beyond an end stays at that end. */
    private static final double FARTHEST = 9;

    private static final double WIDEST_LOGARITHM = 40;

    private final boolean logarithmic;
    private final double centre;
    private final double unit;
    private final Tails tails;

    /** The places u, and the score at each. */
    private final Lazy<double[][]> nodes = new Lazy<>(this::tabulate);

    /** The probability above x, or the rest. */
    interface Tails {
        double at(double x, boolean above);
    }

    /** {@code data} give the table its centre and its unit. */
    ScoreTable(double[] data, boolean logarithmic, Tails tails) {
        this.logarithmic = logarithmic;
        this.tails = tails;
        double[] scaled =
                Arrays.stream(data).map(x -> logarithmic ? Math.log(x) : x).toArray();
        centre = Moments.mean(scaled);
        unit = Math.sqrt(Moments.squares(scaled) / (data.length - 1));
    }

    private double[][] tabulate() {
        Deque<double[]> found = new ArrayDeque<>();
        for (int side : new int[] {1, -1}) {
            for (double u = side > 0 ? 0 : STEP;
                    u < FARTHEST && !(logarithmic && unit * Math.sinh(u) > WIDEST_LOGARITHM);
                    u += STEP * Math.max(1, u - 1.5)) {
                double tail = tails.at(value(side * u), side > 0);
                double[] node = {side * u, -side * Normal.quantile(tail)};
                if (!Double.isFinite(node[1])
                        || !found.isEmpty()
                                && side * (node[1] - (side > 0 ? found.getLast() : found.getFirst())[1]) <= 0) {
                    break;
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
        double scaled = centre + unit * Math.sinh(u);
        return logarithmic ? Math.exp(scaled) : scaled;
    }

    private double place(double x) {
        double standard = ((logarithmic ? Math.log(Math.max(0, x)) : x) - centre) / unit;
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

    double fromScore(double score) {
        return value(interpolate(nodes.get()[1], nodes.get()[0], score));
    }

    private double score(double x) {
        double u = place(x);
        return Double.isInfinite(u) ? u : interpolate(nodes.get()[0], nodes.get()[1], u);
    }

    @Override
    public double lower() {
        return logarithmic ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double upper() {
        return Double.POSITIVE_INFINITY;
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
                / (unit * Math.cosh(u) * (logarithmic ? x : 1));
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
