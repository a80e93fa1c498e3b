package org.sonde.criteria.optimization.internal.acquisition;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Joint;
import org.sonde.criteria.optimization.Response;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/** The entropy of the minimiser over a grid. The same sample paths are conditioned on each outcome. */
public record MinimiserEntropy(Response response, Points grid, int paths, Seed seed) {
    /** The equally likely outcomes of one run, in standard deviations of its result. */
    private static final double[] OUTCOMES = Rows.of(10, k -> Normal.quantile((k + 0.5) / 10));

    private static final int BATCH_OUTCOMES = 64;

    public double[] singly(Points candidates) {
        int size = grid.size();
        Joint joint = response.jointly(Points.concat(List.of(grid, candidates)));
        // The paths on the grid are the same whatever the candidates, so their scores share their sampling error.
        double[][] root = joint.root(size);
        double[][] departures = departures(root, joint.size());
        double[][] values = Rows.matrix(departures, path -> Rows.of(size, i -> joint.means()[i] + path[i]));
        double[] own = seed.derive("own").stream().normals(paths);
        double[][] covariances = Parallel.rows(size, joint.covariances());
        return Parallel.doubles(candidates.size(), candidate -> {
            int run = size + candidate;
            double deviation = joint.resultDeviation(run);
            double[] explained = Rows.column(root, run, 1);
            double rest =
                    Math.sqrt(Math.max(0, joint.variances()[run] - Rows.dot(explained, explained)) + joint.noise());
            Lines lines = new Lines(Rows.column(covariances, run, 1 / deviation));
            for (int path = 0; path < paths; path++) {
                lines.count(values[path], (departures[path][run] + rest * own[path]) / deviation);
            }
            return Stream.of(lines.counts).mapToDouble(this::entropy).average().orElseThrow();
        });
    }

    /** For two or more runs. */
    public double together(Points batch) {

        int size = grid.size();
        Joint joint = response.jointly(Points.concat(List.of(grid, batch)));
        double[][] updates = joint.updates(size);
        // The uncertainty that remains after the runs is independent of their results.
        double[] left = joint.variances().clone();
        Stream.of(updates).forEach(row -> Rows.addSquares(left, -1, row));
        double[][] departures = departures(
                new Joint(
                                joint.means(),
                                left,
                                i -> {
                                    double[] row = joint.covariances().apply(i);
                                    Rows.addCombination(row, Rows.column(updates, i, -1), updates);
                                    return row;
                                },
                                joint.noise(),
                                joint.negligible())
                        .root(size),
                joint.size());
        return Stream.of(MultipointImprovement.normals(BATCH_OUTCOMES, batch.size()))
                .mapToDouble(normals -> {
                    double[] means = joint.means().clone();
                    Rows.addCombination(means, normals, updates);
                    int[] counts = new int[size];
                    for (double[] path : departures) {
                        counts[
                                IntStream.range(0, size)
                                        .reduce((best, i) -> means[i] + path[i] < means[best] + path[best] ? i : best)
                                        .orElseThrow()]++;
                    }
                    return entropy(counts);
                })
                .average()
                .orElseThrow();
    }

    private double[][] departures(double[][] root, int length) {
        RandomStream random = seed.stream();
        double[][] departures = new double[paths][length];
        Rows.addCombinations(
                departures,
                Stream.generate(() -> random.normals(grid.size())).limit(paths).toArray(double[][]::new),
                root);
        return departures;
    }

    private double entropy(int[] counts) {
        double sum = 0;
        for (int count : counts) {
            sum -= count > 0 ? count * Math.log((double) count / paths) : 0;
        }
        return sum / paths / Math.log(2);
    }

    /**
     * After a run, a path's value at each design is a line in the run's outcome. As the outcome rises, the lowest line
     * has an ever smaller slope, so each outcome's minimiser limits the search for the minimisers of the other
     * outcomes.
     */
    private static final class Lines {
        private final int[] order;
        private final double[] slopes;
        private final double[] values;
        private final int[][] counts;

        Lines(double[] unsorted) {
            order = Ranks.rising(unsorted);
            slopes = Rows.at(order, i -> unsorted[i]);
            values = new double[order.length];
            counts = new int[OUTCOMES.length][order.length];
        }

        /** {@code own} is the outcome that the path itself has. */
        void count(double[] path, double own) {
            for (int k = 0; k < order.length; k++) {
                values[k] = path[order[k]] - own * slopes[k];
            }
            count(0, OUTCOMES.length - 1, 0, order.length - 1);
        }

        private void count(int firstOutcome, int lastOutcome, int from, int to) {
            if (firstOutcome > lastOutcome) {
                return;
            }
            int outcome = (firstOutcome + lastOutcome) / 2;
            double at = OUTCOMES[outcome];
            int lowest = from;
            double least = Double.POSITIVE_INFINITY;
            for (int k = from; k <= to; k++) {
                double value = values[k] + at * slopes[k];
                if (value < least) {
                    least = value;
                    lowest = k;
                }
            }
            counts[outcome][lowest]++;
            count(firstOutcome, outcome - 1, lowest, to);
            count(outcome + 1, lastOutcome, from, lowest);
        }
    }
}
