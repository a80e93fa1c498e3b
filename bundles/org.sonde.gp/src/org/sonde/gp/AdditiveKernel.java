package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * The mean of a kernel over groups of inputs: the output is then a sum of independent functions, one of each group
 * (Durrande, Ginsbourger and Roustant, 2012). A sum takes far fewer runs to learn than one function of all the inputs.
 *
 * @param apart the inputs that are each a group; the others, of which there are some, are one together
 */
record AdditiveKernel(Kernel base, List<Integer> apart) implements Kernel {
    private static final int PAIRS = 128;

    /** The inputs, first those whose effect on a model's mean depends least on the others, as a share of that effect. */
    static int[] byIndependence(Posterior model) {
        Points runs = model.observations().points();
        RandomStream random = new Seed(runs.size()).stream();
        Points first = runs.select(
                IntStream.generate(() -> random.below(runs.size())).limit(PAIRS).toArray());
        Points second = runs.select(
                IntStream.generate(() -> random.below(runs.size())).limit(PAIRS).toArray());
        double[] atFirst = model.means(first);
        double[] atSecond = model.means(second);
        return Ranks.rising(IntStream.range(0, runs.dimension())
                .mapToDouble(input -> {
                    double[] here = model.means(withInput(first, second, input));
                    double[] there = model.means(withInput(second, first, input));
                    Rows.addScaled(here, -1, atFirst);
                    Rows.addScaled(there, -1, atSecond);
                    // The same change of one input, made at two points and in opposite ways, cancels if the input acts
                    // alone.
                    return Rows.dot(here, there) / (Rows.dot(here, here) + Rows.dot(there, there));
                })
                .toArray());
    }

    private static Points withInput(Points points, Points donors, int input) {
        return Points.ofColumns(IntStream.range(0, points.dimension())
                .mapToObj(j -> (j == input ? donors : points).column(j))
                .toArray(double[][]::new));
    }

    @Override
    public double[] correlations(double[] point, double[][] columns, int count) {
        double[] sum = new double[count];
        for (int[] group : groups(point.length)) {
            Rows.addScaled(sum, share(), base.correlations(pick(point, group), pick(columns, group), count));
        }
        return sum;
    }

    @Override
    public void addRangeGradient(double[] point, double[][] columns, double[] weights, double[] gradient) {
        for (int[] group : groups(point.length)) {
            double[] own = new double[group.length];
            base.addRangeGradient(pick(point, group), pick(columns, group), weights, own);
            for (int k = 0; k < group.length; k++) {
                gradient[group[k]] += share() * own[k];
            }
        }
    }

    @Override
    public double[][] pointGradients(double[] point, double[][] columns, int count) {
        double[][] gradients = new double[point.length][];
        for (int[] group : groups(point.length)) {
            double[][] own = base.pointGradients(pick(point, group), pick(columns, group), count);
            for (int k = 0; k < group.length; k++) {
                Rows.scale(own[k], share());
                gradients[group[k]] = own[k];
            }
        }
        return gradients;
    }

    private double share() {
        return 1.0 / (apart.size() + 1);
    }

    private int[][] groups(int dimension) {
        int[][] groups = new int[apart.size() + 1][];
        groups[apart.size()] = new int[dimension - apart.size()];
        int others = 0;
        for (int j = 0; j < dimension; j++) {
            if (apart.contains(j)) {
                groups[j - others] = new int[] {j};
            } else {
                groups[apart.size()][others++] = j;
            }
        }
        return groups;
    }

    private static double[] pick(double[] point, int[] group) {
        double[] picked = new double[group.length];
        Arrays.setAll(picked, k -> point[group[k]]);
        return picked;
    }

    private static double[][] pick(double[][] columns, int[] group) {
        double[][] picked = new double[group.length][];
        Arrays.setAll(picked, k -> columns[group[k]]);
        return picked;
    }

    @Override
    public String toString() {
        return base + ", with a term of its own for input "
                + apart.stream()
                        .sorted()
                        .map(input -> Integer.toString(input + 1))
                        .collect(Collectors.joining(", "));
    }
}
