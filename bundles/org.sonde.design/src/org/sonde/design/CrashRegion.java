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
 * The region where the solver gives no result, as a set of equally likely guesses. Solvers tend to fail beyond some bound. So a
 * guess covers the crashed runs with half-spaces that contain no successful run, and uses a ball around a crash that has no such
 * half-space. Unlike a smooth classifier, this gives a crash probability of zero between successful runs, which is needed to show
 * that a probability is small.
 */
public final class CrashRegion {
    /** A point is run only if its probability of a crash is below this. */
    public static final double RISK_TAKEN = 0.3;

    private static final int GUESSES = 100;

    /** Each further crash that a half-space covers makes that half-space this many times likelier. */
    private static final double ODDS_PER_CRASH = 8;

    private final InputSpace space;
    private final Points crashed;
    private final List<List<Predicate<double[]>>> guesses;

    /** Each list has at least one point. */
    public CrashRegion(InputSpace space, List<double[]> good, List<double[]> crashed, Seed seed) {
        this.space = space;
        this.crashed = Points.of(space.dimension(), crashed);
        List<double[]> inside = good.stream().map(space::unordered).toList();
        List<double[]> outside = crashed.stream().map(space::unordered).toList();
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
                            : divides.get(k).plausibility(left) * Math.pow(ODDS_PER_CRASH, counts[k] - most))
                    .toArray();
            Divide divide = divides.get(Resampling.systematic(weights, 1, random)[0]);
            pieces.add(divide.halfSpace(left, random.uniform()));
            left.andNot(divide.beyond());
        }
        return pieces;
    }

    /** A ball of random radius, which reaches at most to the nearest successful run. */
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
        double[] scaled = space.unordered(point);
        int count = 0;
        for (List<Predicate<double[]>> guess : guesses) {
            count += holds(guess, scaled) ? 1 : 0;
        }
        return count / (double) GUESSES;
    }

    /** For each guess, the total weight of the points that lie in the region. The results are sorted in rising order. */
    public double[] masses(WeightedPoints points) {
        List<double[]> scaled = IntStream.range(0, points.size())
                .mapToObj(i -> space.unordered(points.points().row(i)))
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
