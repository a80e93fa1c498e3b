package org.sonde.criteria.inference.internal.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.search.RandomSearch;

/**
 * Finds the separate modes of a posterior. Some of its points are joined by a minimum spanning tree. An edge is cut if
 * the density halfway along it is far below that at its ends, and no point nearby on the plane between them is higher.
 * So a curved ridge stays whole.
 */
record Modes(InputPosterior posterior) {
    private static final int POINTS = 400;
    /** A valley is at least this far below both ends, in the logarithm of the density. */
    private static final double DEPTH = 2.5;
    /** A part with less weight is no mode of its own. */
    private static final double LEAST_SHARE = 0.02;

    private static final RandomSearch PASS = new RandomSearch(40, 10, 0.1, 1.4, 0.8);

    List<int[]> find() {
        Points all = posterior.scores();
        Points some = all.slice(0, POINTS);
        double[] units = Rows.of(all.dimension(), j -> Moments.deviation(all.column(j)) + Double.MIN_NORMAL);
        double[][] columns = Rows.matrix(units.length, j -> Rows.map(some.column(j), score -> score / units[j]));
        int[] parents = new int[POINTS];
        int[] order = spanningTree(columns, parents);
        int[] below = new int[POINTS];
        for (int k = POINTS - 1; k > 0; k--) {
            below[parents[order[k]]] += ++below[order[k]];
        }
        int[] labels = new int[POINTS];
        for (int k = 1; k < POINTS; k++) {
            int point = order[k];
            boolean cut = Math.min(below[point], POINTS - below[point]) >= LEAST_SHARE * POINTS
                    && isValley(some.row(point), some.row(parents[point]));
            labels[point] = cut ? point : labels[parents[point]];
        }
        Map<Integer, List<Integer>> members = IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> {
                            double[] squares = new double[POINTS];
                            Rows.addSquaredDistances(
                                    squares, Rows.of(units.length, j -> all.get(i, j) / units[j]), columns);
                            return labels[Ranks.least(squares)];
                        },
                        TreeMap::new,
                        Collectors.toList()));
        return members.values().stream()
                .filter(mode -> mode.size() >= LEAST_SHARE * all.size())
                .sorted(Comparator.comparingInt(mode -> -mode.size()))
                .map(mode -> mode.stream().mapToInt(i -> i).toArray())
                .toList();
    }

    /** Prim's algorithm from point 0. It fills in the parents, and returns the points in the order joined. */
    private static int[] spanningTree(double[][] columns, int[] parents) {
        int[] order = new int[POINTS];
        double[] gaps = new double[POINTS];
        Arrays.fill(gaps, Double.MAX_VALUE);
        for (int k = 1; k < POINTS; k++) {
            int last = order[k - 1];
            gaps[last] = Double.POSITIVE_INFINITY;
            double[] squares = new double[POINTS];
            Rows.addSquaredDistances(squares, Rows.column(columns, last, 1), columns);
            for (int i = 0; i < POINTS; i++) {
                if (Double.isFinite(gaps[i]) && squares[i] < gaps[i]) {
                    gaps[i] = squares[i];
                    parents[i] = last;
                }
            }
            order[k] = Ranks.least(gaps);
        }
        return order;
    }

    private boolean isValley(double[] first, double[] second) {
        double[] across = Rows.of(first.length, j -> second[j] - first[j]);
        double[] middle = Rows.between(first, second, 0.5);
        double[] costs = costs(new double[][] {first, second, middle});
        double floor = Math.max(costs[0], costs[1]) + DEPTH;
        if (costs[2] < floor) {
            return false;
        }
        double length = Rows.length(across);
        RandomStream random = posterior.seed().derive("pass").stream();
        return PASS.minimise(new double[][] {middle}, this::costs, round -> (point, step) -> {
                            double[] moved = random.normals(point.length);
                            Rows.addScaled(moved, -Rows.dot(moved, across) / (length * length), across);
                            Rows.scale(moved, step * length);
                            Rows.addScaled(moved, 1, point);
                            return Rows.squaredDistance(moved, middle) < length * length / 4 ? moved : point;
                        })
                        .values()[0]
                >= floor;
    }

    private double[] costs(double[][] scores) {
        double[] likelihoods = posterior.misfit().at(Points.of(scores)).expected();
        return Rows.of(scores.length, i -> 0.5 * Rows.dot(scores[i], scores[i]) - likelihoods[i]);
    }
}
