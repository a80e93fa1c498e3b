package org.sonde.numerics.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Rows;

/** Lloyd's k-means, started by k-means++ (Arthur and Vassilvitskii, 2007). */
public final class KMeans {
    private static final int ROUNDS = 8;

    private KMeans() {}

    /** The centres of at most {@code count} clusters, each weighted by its share of the points. */
    public static WeightedPoints centres(Points points, int count, RandomStream random) {
        double[][] columns = new double[points.dimension()][];
        Arrays.setAll(columns, points::column);
        Assignment assignment = new Assignment(columns);
        assignment.offer(points.row(random.below(points.size())));
        while (assignment.centres < count && Arrays.stream(assignment.squares).sum() > 0) {
            assignment.offer(points.row(Resampling.systematic(assignment.squares, 1, random)[0]));
        }
        for (int round = 0; round < ROUNDS; round++) {
            Points means = assignment.means().points();
            assignment = new Assignment(columns);
            for (int k = 0; k < means.size(); k++) {
                assignment.offer(means.row(k));
            }
        }
        return assignment.means();
    }

    /** The index of the point that is nearest to a centre. */
    public static int nearest(Points points, double[] centre) {
        double[] squares = new double[points.size()];
        Rows.addSquaredDistances(
                squares,
                centre,
                IntStream.range(0, centre.length).mapToObj(points::column).toArray(double[][]::new));
        return Ranks.least(squares);
    }

    /** The nearest centre to each point, among the centres added so far. */
    private static final class Assignment {
        private final double[][] columns;
        private final double[] squares;
        private final int[] nearest;
        private int centres;

        Assignment(double[][] columns) {
            this.columns = columns;
            squares = new double[columns[0].length];
            nearest = new int[squares.length];
            Arrays.fill(squares, Double.POSITIVE_INFINITY);
        }

        void offer(double[] centre) {
            double[] offered = new double[squares.length];
            Rows.addSquaredDistances(offered, centre, columns);
            for (int i = 0; i < squares.length; i++) {
                if (offered[i] < squares[i]) {
                    squares[i] = offered[i];
                    nearest[i] = centres;
                }
            }
            centres++;
        }

        WeightedPoints means() {
            double[] members = new double[centres];
            double[][] means = new double[columns.length][centres];
            for (int cluster : nearest) {
                members[cluster]++;
            }
            for (int j = 0; j < columns.length; j++) {
                for (int i = 0; i < nearest.length; i++) {
                    means[j][nearest[i]] += columns[j][i] / members[nearest[i]];
                }
            }
            int[] used = IntStream.range(0, centres).filter(k -> members[k] > 0).toArray();
            return WeightedPoints.normalised(
                    Points.ofColumns(means).select(used),
                    Arrays.stream(used).mapToDouble(k -> members[k]).toArray());
        }
    }
}
