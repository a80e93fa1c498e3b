package org.sonde.design;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sonde.options.text.Decimals;

/** A series of values along an abscissa that never falls. Between its points it is linear. Immutable. */
public final class Curve {
    public static final int MOST_POINTS = 1_000_000;
    /** An end that is printed with six digits may miss the value meant by this share. */
    private static final double ROUNDED = 1e-5;

    private final double[] x;
    private final double[] y;

    /** Takes two or more finite points. A value of {@code x} may repeat, as at a step. */
    public Curve(double[] x, double[] y) {
        if (x.length != y.length || x.length < 2 || x.length > MOST_POINTS) {
            throw new IllegalArgumentException(
                    "A curve needs from 2 to " + MOST_POINTS + " points, each with an x and a y");
        }
        for (int i = 0; i < x.length; i++) {
            if (!Double.isFinite(x[i]) || !Double.isFinite(y[i]) || i > 0 && x[i] < x[i - 1]) {
                throw new IllegalArgumentException("Point " + (i + 1) + " of a curve is not finite, or goes backwards");
            }
        }
        this.x = x.clone();
        this.y = y.clone();
    }

    public int size() {
        return x.length;
    }

    /** A copy of the abscissa. */
    public double[] x() {
        return x.clone();
    }

    /** A copy of the values. */
    public double[] y() {
        return y.clone();
    }

    public double start() {
        return x[0];
    }

    public double end() {
        return x[x.length - 1];
    }

    /** Whether a place lies between the ends, apart from rounding. */
    public boolean covers(double place) {
        double slack = ROUNDED * ROUNDED * (end() - start());
        return place >= start() - slack - ROUNDED * Math.abs(start())
                && place <= end() + slack + ROUNDED * Math.abs(end());
    }

    /** The value at a place; NaN if the curve does not {@linkplain #covers cover} it. At a step it is the later value. */
    public double at(double place) {
        if (!covers(place)) {
            return Double.NaN;
        }
        int low = 0;
        int high = x.length - 1;
        if (place < x[low] || place >= x[high]) {
            return place < x[low] ? y[low] : y[high];
        }
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (x[middle] <= place) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return y[low] + (y[high] - y[low]) * ((place - x[low]) / (x[high] - x[low]));
    }

    /** By the trapezoidal rule. */
    public double integral() {
        return IntStream.range(1, x.length)
                .mapToDouble(i -> 0.5 * (y[i] + y[i - 1]) * (x[i] - x[i - 1]))
                .sum();
    }

    /** At most {@code count} of the points, for drawing. The ends stay, and so do the least and the greatest value of each stretch. */
    public Curve thinnedTo(int count) {
        if (x.length <= count) {
            return this;
        }
        int stretches = Math.max(0, count / 2 - 1);
        BitSet kept = new BitSet();
        kept.set(0);
        kept.set(x.length - 1);
        for (long k = 0; k < stretches; k++) {
            int least = (int) (k * x.length / stretches);
            int greatest = least;
            for (int i = least; i < (k + 1) * x.length / stretches; i++) {
                least = y[i] < y[least] ? i : least;
                greatest = y[i] > y[greatest] ? i : greatest;
            }
            kept.set(least);
            kept.set(greatest);
        }
        return new Curve(
                kept.stream().mapToDouble(i -> x[i]).toArray(),
                kept.stream().mapToDouble(i -> y[i]).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve && Arrays.equals(x, curve.x) && Arrays.equals(y, curve.y);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(y);
    }

    @Override
    public String toString() {
        return x.length + " points from " + Decimals.atMost(start(), Decimals.SETTING_DIGITS) + " to "
                + Decimals.atMost(end(), Decimals.SETTING_DIGITS);
    }

    /** Whether its points are spaced more evenly in the logarithm of the abscissa, over a decade or more, as those of a frequency response are. */
    public boolean isLogarithmic() {
        double middle = x[x.length / 2];
        return start() > 0
                && end() >= 10 * start()
                && middle < 0.5 * (Math.sqrt(start() * end()) + 0.5 * (start() + end()));
    }
}
