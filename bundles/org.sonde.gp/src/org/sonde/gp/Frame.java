package org.sonde.gp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;

/** The bounding box of the observations. Coordinates are taken from its centre, so that inputs far from 0 lose no accuracy. */
final class Frame {
    private final double[] centre;
    private final double[] span;

    private final InputScale scale;

    Frame(Observations observations) {
        this(observations.points(), observations.scale());
    }

    Frame(Points points, InputScale scale) {
        this.scale = scale;
        centre = new double[points.dimension()];
        span = new double[points.dimension()];
        for (int j = 0; j < centre.length; j++) {
            DoubleSummaryStatistics values =
                    Arrays.stream(scale.column(points, j)).summaryStatistics();
            centre[j] = 0.5 * (values.getMin() + values.getMax());
            double extent = values.getMax() - values.getMin();
            span[j] = extent > 0 ? extent : centre[j] == 0 ? 1 : Math.abs(centre[j]);
        }
    }

    double span(int input) {
        return span[input];
    }

    /** The derivative of a coordinate by its input, which is 1 unless the input is on a logarithmic scale. */
    double slope(int input, double value) {
        return scale.slope(input, value);
    }

    /** The centred coordinates divided by the sides of the box, one array per input. */
    double[][] inSpans(Points points) {
        return scaled(points, j -> span[j]);
    }

    /**
     * The centred coordinates divided by the length scales, as a kernel takes them: one array per input, and then one
     * per ridge.
     */
    double[][] inLengthScales(Points points, List<Double> lengthScales) {
        double[][] inputs = scaled(points, lengthScales::get);
        double[][] all = Arrays.copyOf(inputs, inputs.length + scale.ridges().size());
        for (int k = 0; k < scale.ridges().size(); k++) {
            List<Double> ridge = scale.ridges().get(k);
            double[] weights = new double[inputs.length];
            Arrays.setAll(weights, j -> ridge.get(j) * lengthScales.get(j));
            all[inputs.length + k] = new double[points.size()];
            Rows.addCombination(all[inputs.length + k], weights, inputs);
        }
        return all;
    }

    int dimension() {
        return centre.length;
    }

    private double[][] scaled(Points points, IntToDoubleFunction unit) {
        if (points.dimension() != centre.length) {
            throw new IllegalArgumentException("The model has " + centre.length + " inputs, not " + points.dimension());
        }
        double[][] columns = new double[centre.length][];
        for (int j = 0; j < columns.length; j++) {
            double[] column = scale.column(points, j);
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
