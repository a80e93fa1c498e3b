package org.sonde.gp.kernel;

import java.util.List;
import org.sonde.gp.internal.radial.WritableKernel;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** A kernel r(h) that depends on the scaled distance alone. */
abstract class RadialKernel implements Kernel, WritableKernel {
    /** r(h) for each h². May overwrite its argument. */
    abstract double[] profile(double[] squaredDistances);

    /** r(h) − r(0). */
    abstract Term fall(Term squaredDistances);

    /** −r′(h) / h for each h², and any finite number at 0. May overwrite its argument. */
    abstract double[] slope(double[] squaredDistances);

    @Override
    public final double[] correlations(double[] point, double[][] columns, int count) {
        double[] squares = new double[count];
        Rows.addSquaredDistances(squares, point, columns);
        return profile(squares);
    }

    @Override
    public final void addRangeGradient(double[] point, double[][] columns, double[] weights, double[] gradient) {
        double[] squares = new double[weights.length];
        Rows.addSquaredDistances(squares, point, columns);
        double[] slopes = slope(squares);
        for (int j = 0; j < point.length; j++) {
            double[] column = columns[j];
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                double difference = column[i] - point[j];
                sum += weights[i] * slopes[i] * difference * difference;
            }
            gradient[j] += sum;
        }
    }

    @Override
    public final double[][] pointGradients(double[] point, double[][] columns, int count) {
        double[] squares = new double[count];
        Rows.addSquaredDistances(squares, point, columns);
        double[] slopes = slope(squares);
        double[][] gradients = new double[point.length][count];
        for (int j = 0; j < point.length; j++) {
            double[] column = columns[j];
            double[] gradient = gradients[j];
            double coordinate = point[j];
            for (int i = 0; i < count; i++) {
                gradient[i] = slopes[i] * (column[i] - coordinate);
            }
        }
        return gradients;
    }

    @Override
    public final Term write(List<Term> point, double[][] others) {
        return fall(Term.join(point).squaredDistances(others).named("squared_distances"));
    }
}
