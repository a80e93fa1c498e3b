package org.sonde.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Resampling;

/**
 * Where the solver gives no result, as a set of equally likely guesses. Solvers tend to fail beyond some bound, so a guess
 * covers the crashed runs with half-spaces that hold no good run, and with a ball where there is none. Unlike a smooth
 * classifier, that leaves no doubt between good runs, and so can vouch for a small probability.
 */
public final class CrashRegion {
    /** A point whose chance of a crash is below this is worth a run. */
    public static final double RISK_TAKEN = 0.3;

    private static final int GUESSES = 100;

    /** How many times likelier a half-space is for each more crash that it explains. */
    private static final double ECONOMY = 8;

    private final InputSpace space;
    private final Points crashed;
    private final List<List<Predicate<double[]>>> guesses;

    /** Each list has at least one point. */
    public CrashRegion(InputSpace space, List<double[]> good, List<double[]> crashed, Seed seed) {
        this.space = space;
        this.crashed = Points.of(space.dimension(), crashed);
        List<double[]> inside = good.stream().map(space::inWidths).toList();
        List<double[]> outside = crashed.stream().map(space::inWidths).toList();
        RandomStream random = seed.stream();
        List<Divide> divides = Divide.between(inside, outside, random);
        guesses = IntStream.range(0, GUESSES)
                .mapToObj(k -> guess(divides, inside, outside, random))
                .toList();
    }

    private static List<Predicate<double[]>> guess(
            List<Divide> divides, List<double[]> good, List<double[]> crashed, RandomStream random) {
        List<Predicate<double[]>> pieces = new ArrayList<>();
        BitSet left = new BitSet();
        left.set(0, crashed.size());
        while (!left.isEmpty()) {
            int[] counts =
                    divides.stream().mapToInt(divide -> divide.explains(left)).toArray();
            int most = Arrays.stream(counts).max().orElse(0);
            if (most == 0) {
                left.stream().forEach(crash -> pieces.add(ball(crashed.get(crash), good, random)));
                break;
            }
            double[] weights = IntStream.range(0, counts.length)
                    .mapToDouble(k -> counts[k] == 0
                            ? 0
                            : divides.get(k).plausibility(left) * Math.pow(ECONOMY, counts[k] - most))
                    .toArray();
            Divide divide = divides.get(Resampling.systematic(weights, 1, random)[0]);
            pieces.add(divide.halfSpace(left, random.uniform()));
            left.andNot(divide.beyond());
        }
        return pieces;
    }

    /** It reaches at most to the nearest good run. */
    private static Predicate<double[]> ball(double[] centre, List<double[]> good, RandomStream random) {
        double reach = Math.pow(random.uniform(), 2)
                * good.stream()
                        .mapToDouble(run -> Rows.squaredDistance(run, centre))
                        .min()
                        .orElseThrow();
        return point -> Rows.squaredDistance(point, centre) <= reach;
    }

    /** The runs that crashed. */
    public Points crashed() {
        return crashed;
    }

    /** The chance that a run at the point crashes. */
    public double chance(double[] point) {
        double[] scaled = space.inWidths(point);
        int count = 0;
        for (List<Predicate<double[]>> guess : guesses) {
            count += holds(guess, scaled) ? 1 : 0;
        }
        return count / (double) GUESSES;
    }

    /** The weight of the points in the region, by each guess, in rising order. */
    public double[] masses(WeightedPoints points) {
        List<double[]> scaled = IntStream.range(0, points.size())
                .mapToObj(i -> space.inWidths(points.points().row(i)))
                .toList();
        return guesses.stream()
                .mapToDouble(guess -> points.integrate(i -> holds(guess, scaled.get(i)) ? 1 : 0))
                .sorted()
                .toArray();
    }

    private static boolean holds(List<Predicate<double[]>> guess, double[] point) {
        for (Predicate<double[]> piece : guess) {
            if (piece.test(point)) {
                return true;
            }
        }
        return false;
    }
}
