package org.sonde.design;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.search.Bisection;
import org.sonde.options.text.Decimals;

/**
 * A series of values along an abscissa, which falls only on a {@link #path}. Between its points it is linear.
 * Immutable.
 */
public final class Curve {
    public static final int MOST_POINTS = 1_000_000;
    /** An end that is printed with six digits may miss the value meant by this share. */
    private static final double ROUNDED = 1e-5;

    private final int size;
    private final double start;
    private final double end;
    private final Supplier<Series> series;

    private record Series(double[] x, double[] y, boolean turns) {}

    /** Takes two or more finite points. A value of {@code x} may repeat, as at a step. */
    public Curve(double[] x, double[] y) {
        this(checked(x, y, false));
    }

    private Curve(Series own) {
        this(own.x.length, Rows.min(own.x), Rows.max(own.x), () -> own);
    }

    private Curve(int size, double start, double end, Supplier<Series> series) {
        this.size = size;
        this.start = start;
        this.end = end;
        this.series = series;
    }

    /** A curve whose abscissa may turn back, as a hysteresis loop does. Its ends are the least and the greatest x. */
    public static Curve path(double[] x, double[] y) {
        return new Curve(checked(x, y, true));
    }

    private static Series checked(double[] x, double[] y, boolean mayTurn) {
        if (x.length != y.length || x.length < 2 || x.length > MOST_POINTS) {
            throw new IllegalArgumentException(
                    "A curve needs from 2 to " + MOST_POINTS + " points, each with an x and a y");
        }
        boolean turns = false;
        for (int i = 0; i < x.length; i++) {
            turns |= i > 0 && x[i] < x[i - 1];
            if (!Double.isFinite(x[i]) || !Double.isFinite(y[i]) || turns && !mayTurn) {
                throw new IllegalArgumentException("Point " + (i + 1) + " of a curve is not finite, or goes backwards");
            }
        }
        return new Series(x.clone(), y.clone(), turns);
    }

    /**
     * A curve that does not hold its points, for runs whose curves do not fit in memory together.
     *
     * @param source gives the same curve, of this size and with these ends, whenever the points are needed again
     */
    public static Curve onDemand(int size, double start, double end, Supplier<Curve> source) {
        AtomicReference<WeakReference<Series>> last = new AtomicReference<>(new WeakReference<>(null));
        return new Curve(size, start, end, () -> {
            Series points = Objects.requireNonNull(last.get()).get();
            if (points == null) {
                points = source.get().series.get();
                last.set(new WeakReference<>(points));
            }
            return points;
        });
    }

    public int size() {
        return size;
    }

    /** A copy of the abscissa. */
    public double[] x() {
        return series.get().x.clone();
    }

    /** A copy of the values. */
    public double[] y() {
        return series.get().y.clone();
    }

    public double start() {
        return start;
    }

    public double end() {
        return end;
    }

    /** Whether a place lies between the ends, apart from rounding. */
    public boolean covers(double place) {
        double slack = ROUNDED * ROUNDED * (end() - start());
        return place >= start() - slack - ROUNDED * Math.abs(start())
                && place <= end() + slack + ROUNDED * Math.abs(end());
    }

    /**
     * The value at a place; NaN if it is not {@linkplain #covers covered}. At a step it is the later value, and on a
     * path it is that of the last pass.
     */
    public double at(double place) {
        if (!covers(place)) {
            return Double.NaN;
        }
        Series points = series.get();
        double[] x = points.x;
        double[] y = points.y;
        if (place < x[0] && !points.turns) {
            return y[0];
        }
        double within = Math.max(start, Math.min(end, place));
        int low = points.turns ? x.length - 2 : Math.min(x.length - 2, Bisection.last(x.length, i -> x[i] <= within));
        while (within < Math.min(x[low], x[low + 1]) || within > Math.max(x[low], x[low + 1])) {
            low--;
        }
        return within == x[low + 1]
                ? y[low + 1]
                : y[low] + (y[low + 1] - y[low]) * ((within - x[low]) / (x[low + 1] - x[low]));
    }

    /** By the trapezoidal rule. */
    public double integral() {
        Series points = series.get();
        double[] x = points.x;
        double[] y = points.y;
        return IntStream.range(1, x.length)
                .mapToDouble(i -> 0.5 * (y[i] + y[i - 1]) * (x[i] - x[i - 1]))
                .sum();
    }

    /** At most {@code count} points, for drawing: the ends, and the least and greatest of each stretch. */
    public Curve thinnedTo(int count) {
        if (size <= count) {
            return this;
        }
        Series points = series.get();
        double[] x = points.x;
        double[] y = points.y;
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
        return path(
                Rows.select(x, kept.stream().toArray()),
                Rows.select(y, kept.stream().toArray()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Curve curve) || size != curve.size) {
            return false;
        }
        Series own = series.get();
        Series others = curve.series.get();
        return Arrays.equals(own.x, others.x) && Arrays.equals(own.y, others.y);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(series.get().y);
    }

    @Override
    public String toString() {
        return size + " points from " + Decimals.atMost(start(), Decimals.SETTING_DIGITS) + " to "
                + Decimals.atMost(end(), Decimals.SETTING_DIGITS);
    }

    /** Whether it spans a decade, and its points are more even in the logarithm, as in a frequency response. */
    public boolean isLogarithmic() {
        return start > 0
                && end >= 10 * start
                && !series.get().turns
                && series.get().x[size / 2] < 0.5 * (Math.sqrt(start * end) + 0.5 * (start + end));
    }
}
