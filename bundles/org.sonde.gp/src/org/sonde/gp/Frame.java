package org.sonde.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sonde.numerics.Points;

/** The box of the observations. Working from its centre keeps the digits of inputs that lie far from 0. */
final class Frame {
    private final double[] centre;
    private final double[] span;

    Frame(Points points) {
        centre = new double[points.dimension()];
        span = new double[points.dimension()];
        for (int j = 0; j < centre.length; j++) {
            DoubleSummaryStatistics values = Arrays.stream(points.column(j)).summaryStatistics();
            centre[j] = 0.5 * (values.getMin() + values.getMax());
            double extent = values.getMax() - values.getMin();
            span[j] = extent > 0 ? extent : centre[j] == 0 ? 1 : Math.abs(centre[j]);
        }
    }

    double span(int input) {
        return span[input];
    }

    /** Columns in which the box has sides of 1. */
    double[][] inSpans(Points points) {
        return scaled(points, j -> span[j]);
    }

    /** Columns as a kernel wants them. */
    double[][] inRanges(Points points, List<Double> ranges) {
        return scaled(points, ranges::get);
    }

    private double[][] scaled(Points points, IntToDoubleFunction unit) {
        if (points.dimension() != centre.length) {
            throw new IllegalArgumentException("The model has " + centre.length + " inputs, not " + points.dimension());
        }
        double[][] columns = new double[centre.length][];
        for (int j = 0; j < columns.length; j++) {
            double[] column = points.column(j);
            double origin = centre[j];
            double factor = 1 / unit.applyAsDouble(j);
            for (int i = 0; i < column.length; i++) {
                column[i] = (column[i] - origin) * factor;
            }
            columns[j] = column;
        }
        return columns;
    }
}
