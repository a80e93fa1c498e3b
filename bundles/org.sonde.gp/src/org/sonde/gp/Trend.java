package org.sonde.gp;

import java.util.Arrays;
import org.sonde.gp.kernel.Kernel;
import org.sonde.numerics.Points;

/** The polynomial part of the mean. Its coefficients are unknown, and their uncertainty is part of the posterior. */
public enum Trend {
    ZERO,
    CONSTANT,
    LINEAR,
    /** All monomials of degree at most 2, cross terms included. */
    QUADRATIC;

    /** Whether the trend includes the polynomials that a kernel leaves undetermined. */
    public boolean suits(Kernel kernel) {
        return ordinal() > kernel.intrinsicOrder();
    }

    /** The number of coefficients. */
    public int size(int dimension) {
        return switch (this) {
            case ZERO -> 0;
            case CONSTANT -> 1;
            case LINEAR -> 1 + dimension;
            case QUADRATIC -> (dimension + 1) * (dimension + 2) / 2;
        };
    }

    /** New rows, one for each basis function, of its values at the points of the columns. */
    double[][] basis(double[][] columns) {
        int dimension = columns.length;
        double[][] rows = new double[size(dimension)][columns[0].length];
        if (this != ZERO) {
            Arrays.fill(rows[0], 1);
        }
        int next = 1;
        for (int j = 0; j < dimension && next < rows.length; j++) {
            rows[next++] = columns[j].clone();
        }
        for (int j = 0; j < dimension && next < rows.length; j++) {
            for (int k = 0; k <= j; k++) {
                double[] first = columns[j];
                double[] second = columns[k];
                Arrays.setAll(rows[next++], i -> first[i] * second[i]);
            }
        }
        return rows;
    }

    /** Whether runs at these points determine the coefficients. */
    boolean isDeterminedBy(Points points) {
        try {
            return new ThinQr(basis(new Frame(points, InputScale.LINEAR).inSpans(points))).size()
                    == size(points.dimension());
        } catch (CannotFitException dependent) {
            return false;
        }
    }
}
