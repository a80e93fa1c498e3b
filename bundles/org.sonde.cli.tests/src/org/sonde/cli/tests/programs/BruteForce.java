package org.sonde.cli.tests.programs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The references of the programs, by methods that share no code with Sonde's own. */
public final class BruteForce {
    private static final int PILOT = 20_000;
    private static final int CENTRES = 3;

    /** So large a share of the sample has the inputs' own law, which bounds the weights. */
    private static final double DEFENSIVE = 0.25;

    private BruteForce() {}

    /**
     * The probability that a function of standard normal scores is positive, and its standard error. It is by
     * importance sampling around centres that the cross-entropy method finds.
     */
    public static double[] probability(ToDoubleFunction<double[]> excess, int dimension, int count) {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> centres = List.of(new double[dimension]);
        for (int stage = 0; stage < 4; stage++) {
            centres = moved(centres, excess, random);
        }
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < count; i++) {
            double[] point = draw(centres, random);
            double weight = excess.applyAsDouble(point) > 0 ? weight(point, centres) : 0;
            sum += weight;
            squares += weight * weight;
        }
        return new double[] {sum / count, Math.sqrt(squares - sum * sum / count) / count};
    }

    /** The weighted k-means of the points that fail, or of the worst twentieth if fewer do. */
    private static List<double[]> moved(
            List<double[]> centres, ToDoubleFunction<double[]> excess, SplittableRandom random) {
        List<double[]> points =
                IntStream.range(0, PILOT).mapToObj(i -> draw(centres, random)).toList();
        double[] values = points.stream().mapToDouble(excess).toArray();
        double level = Math.min(0, Arrays.stream(values).sorted().toArray()[PILOT * 19 / 20]);
        List<double[]> worst = IntStream.range(0, PILOT)
                .filter(i -> values[i] >= level)
                .mapToObj(points::get)
                .toList();
        List<double[]> means = new ArrayList<>(worst.subList(0, CENTRES));
        for (int pass = 0; pass < 10; pass++) {
            double[][] sums = new double[CENTRES][points.get(0).length];
            double[] weights = new double[CENTRES];
            for (double[] point : worst) {
                int nearest = means.indexOf(means.stream()
                        .min(Comparator.comparingDouble(mean -> squared(point, mean)))
                        .orElseThrow());
                double weight = weight(point, centres);
                weights[nearest] += weight;
                Arrays.setAll(sums[nearest], j -> sums[nearest][j] + weight * point[j]);
            }
            IntStream.range(0, CENTRES)
                    .filter(k -> weights[k] > 0)
                    .forEach(k -> means.set(
                            k,
                            Arrays.stream(sums[k]).map(sum -> sum / weights[k]).toArray()));
        }
        return means;
    }

    private static double[] draw(List<double[]> centres, SplittableRandom random) {
        double[] centre = centres.get(random.nextInt(centres.size()));
        double share = random.nextDouble() < DEFENSIVE ? 0 : 1;
        return Arrays.stream(centre)
                .map(value -> share * value + random.nextGaussian())
                .toArray();
    }

    private static double weight(double[] point, List<double[]> centres) {
        double own = squared(point, new double[point.length]);
        double shifted = centres.stream()
                .mapToDouble(centre -> Math.exp((own - squared(point, centre)) / 2))
                .average()
                .orElseThrow();
        return 1 / (DEFENSIVE + (1 - DEFENSIVE) * shifted);
    }

    private static double squared(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += (first[j] - second[j]) * (first[j] - second[j]);
        }
        return sum;
    }

    /** The least value of a function on the unit box, by differential evolution. */
    public static double minimum(ToDoubleFunction<double[]> cost, int dimension) {
        SplittableRandom random = new SplittableRandom(1);
        int size = 20 * dimension;
        double[][] points = IntStream.range(0, size)
                .mapToObj(i -> random.doubles(dimension).toArray())
                .toArray(double[][]::new);
        double[] costs = Arrays.stream(points).mapToDouble(cost).toArray();
        for (int trial = 0; trial < 600 * size; trial++) {
            int parent = trial % size;
            int[] others = random.ints(0, size).distinct().limit(3).toArray();
            double scale = random.nextDouble(0.4, 0.9);
            double[] child = IntStream.range(0, dimension)
                    .mapToDouble(j -> random.nextDouble() < 0.1
                            ? points[parent][j]
                            : points[others[0]][j] + scale * (points[others[1]][j] - points[others[2]][j]))
                    .map(value -> Math.max(0, Math.min(1, value)))
                    .toArray();
            double value = cost.applyAsDouble(child);
            if (value <= costs[parent]) {
                points[parent] = child;
                costs[parent] = value;
            }
        }
        return Arrays.stream(costs).min().orElseThrow();
    }
}
