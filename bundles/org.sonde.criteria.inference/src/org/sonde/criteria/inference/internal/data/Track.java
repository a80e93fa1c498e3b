package org.sonde.criteria.inference.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sonde.design.Curve;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * The places at which one test measured a curve, in their order. A loop is cut into branches at its turning points, and
 * each branch is paired with the solver's. The arrays must not be changed.
 *
 * @param branches that of each place, counted from 0
 * @param sign 1 if the abscissa rises on the first branch, and otherwise −1
 * @param reversal how far the abscissa must go back to have turned; 0 for a curve that is no loop
 */
public record Track(double[] x, int[] branches, int sign, double reversal) {
    /** A reversal is this many times the median second difference, which is 8 deviations of the abscissa's noise. */
    private static final double ABOVE_NOISE = 5;

    /** The bounds of a reversal, as shares of the abscissa's extent. */
    private static final double LEAST_REVERSAL = 0.01;

    private static final double MOST_REVERSAL = 0.1;

    /** Of a curve whose abscissa never falls. The places may be in any order. */
    public static Track plain(double[] x) {
        return new Track(x, new int[x.length], 1, 0);
    }

    public static Track loop(double[] x) {
        double extent = Moments.extent(x);
        double noise =
                x.length < 3 ? 0 : Ranks.median(Rows.of(x.length - 2, i -> Math.abs(x[i] - 2 * x[i + 1] + x[i + 2])));
        double reversal = Math.max(LEAST_REVERSAL * extent, Math.min(MOST_REVERSAL * extent, ABOVE_NOISE * noise));
        List<Integer> turns = turns(x, reversal);
        int[] branches = new int[x.length];
        for (int k = 1; k < turns.size() - 1; k++) {
            int tip = turns.get(k);
            // The true tip lies between the extreme reading and the neighbour that is nearer to it.
            boolean past = Math.abs(x[tip] - x[tip - 1]) < Math.abs(x[tip] - x[tip + 1]);
            Arrays.fill(branches, past ? tip : tip + 1, x.length, k);
        }
        return new Track(x, branches, x[turns.get(1)] < x[0] ? -1 : 1, reversal + Double.MIN_NORMAL);
    }

    /** The indices of the first point, of each turning point, and of the last point. */
    private static List<Integer> turns(double[] x, double reversal) {
        List<Integer> turns = new ArrayList<>(List.of(0));
        double direction = 0;
        int extreme = 0;
        for (int i = 1; i < x.length; i++) {
            double step = x[i] - x[extreme];
            if (direction != 0 && direction * step >= 0) {
                extreme = i;
            } else if (Math.abs(step) > reversal) {
                if (direction != 0) {
                    turns.add(extreme);
                }
                direction = Math.signum(step);
                extreme = i;
            }
        }
        turns.add(x.length - 1);
        return turns;
    }

    public boolean loops() {
        return reversal > 0;
    }

    /** For each place, its abscissa; or on a loop, the distance that the abscissa has gone from the first place. */
    public double[] distances() {
        double[] gone = x.clone();
        for (int i = 0; loops() && i < x.length; i++) {
            gone[i] = i == 0 ? 0 : gone[i - 1] + Math.abs(x[i] - x[i - 1]);
        }
        return gone;
    }

    private int signOf(int branch) {
        return branch % 2 == 0 ? sign : -sign;
    }

    /** The branches of a run's curve, from the one that the test starts on. One that falls is mirrored. */
    private List<Curve> branchesOf(Curve curve) {
        if (!loops()) {
            return List.of(curve);
        }
        double[] along = curve.x();
        double[] y = curve.y();
        List<Integer> turns = turns(along, reversal);
        int first = along[turns.get(1)] < along[0] ? -1 : 1;
        List<Curve> all = Lists.of(turns.size() - 1, k -> {
            double[] rising = Arrays.copyOfRange(along, turns.get(k), turns.get(k + 1) + 1);
            Rows.scale(rising, k % 2 == 0 ? first : -first);
            Arrays.setAll(rising, i -> Math.max(rising[i], rising[Math.max(0, i - 1)]));
            return new Curve(rising, Arrays.copyOfRange(y, turns.get(k), turns.get(k + 1) + 1));
        });
        List<List<Curve>> starts = Lists.at(
                Ranks.where(all.size(), k -> (k % 2 == 0) == (first == sign)), k -> all.subList(k, all.size()));
        return starts.stream()
                .filter(from -> outside(from).isEmpty())
                .findFirst()
                .orElse(starts.isEmpty() ? all : starts.get(0));
    }

    /** The first place that a curve does not reach, if there is one. */
    OptionalInt outside(Curve curve) {
        return outside(branchesOf(curve));
    }

    /** A test may overshoot the tip of a loop by a reversal. */
    private OptionalInt outside(List<Curve> parts) {
        return IntStream.range(0, x.length)
                .filter(i -> {
                    if (branches[i] >= parts.size()) {
                        return true;
                    }
                    Curve part = parts.get(branches[i]);
                    double place = signOf(branches[i]) * x[i];
                    return !part.covers(place) && (place < part.start() - reversal || place > part.end() + reversal);
                })
                .findFirst();
    }

    /**
     * A function of a run's curve at each place.
     *
     * @param squeezed whether the places move together to lie on the curve. That makes a run at other settings, whose
     *     curve may be shorter, comparable
     */
    public double[] read(Curve curve, boolean squeezed, Function<Curve, DoubleUnaryOperator> function) {
        List<Curve> parts = branchesOf(curve);
        double[] values = new double[x.length];
        for (int from = 0, to = 0; from < x.length; from = to) {
            int branch = branches[from];
            while (to < x.length && branches[to] == branch) {
                to++;
            }
            Curve part = parts.get(Math.min(branch, parts.size() - 1));
            double[] places = Rows.map(Arrays.copyOfRange(x, from, to), each -> signOf(branch) * each);
            DoubleUnaryOperator within = place -> Math.max(part.start(), Math.min(part.end(), place));
            double least = Rows.min(places);
            double extent = Moments.extent(places);
            double start = within.applyAsDouble(least);
            double scale = extent > 0 ? (within.applyAsDouble(least + extent) - start) / extent : 0;
            DoubleUnaryOperator moved = squeezed ? within.compose(place -> start + scale * (place - least)) : within;
            System.arraycopy(Rows.map(places, function.apply(part).compose(moved)), 0, values, from, to - from);
        }
        return values;
    }
}
