package org.sonde.gp.internal.covariance;

import java.util.Arrays;
import java.util.List;
import org.sonde.gp.internal.radial.WritableKernel;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/**
 * The mean of a kernel over groups of inputs: the output is then a sum of independent functions, one of each group
 * (Durrande, Ginsbourger and Roustant, 2012). A sum takes far fewer runs to learn than one function of all the inputs.
 *
 * @param apart the inputs that each form a group alone; the other inputs, at least one, form one more group
 */
public record AdditiveKernel(Kernel base, List<Integer> apart) implements Kernel, WritableKernel {

    @Override
    public double[] correlations(double[] point, double[][] columns, int count) {
        double[] sum = new double[count];
        for (int[] group : groups(point.length)) {
            Rows.addScaled(sum, share(), base.correlations(Rows.select(point, group), pick(columns, group), count));
        }
        return sum;
    }

    @Override
    public double[][] pointGradients(double[] point, double[][] columns, int count) {
        double[][] gradients = new double[point.length][];
        for (int[] group : groups(point.length)) {
            double[][] own = base.pointGradients(Rows.select(point, group), pick(columns, group), count);
            for (int k = 0; k < group.length; k++) {
                Rows.scale(own[k], share());
                gradients[group[k]] = own[k];
            }
        }
        return gradients;
    }

    @Override
    public Term write(List<Term> point, double[][] others) {
        return Term.total(Lists.map(
                List.of(groups(point.size())),
                group -> WritableKernel.of(base)
                        .write(Lists.at(group, point::get), Rows.matrix(others, row -> Rows.select(row, group)))
                        .times(share())));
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

    private static double[][] pick(double[][] columns, int[] group) {
        double[][] picked = new double[group.length][];
        Arrays.setAll(picked, k -> columns[group[k]]);
        return picked;
    }

    @Override
    public String toString() {
        return base + ", additive";
    }
}
