package org.sonde.gp.internal.input;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.options.code.Term;

/** The bounding box of the runs. Coordinates start at its centre, so that inputs far from 0 lose no accuracy. */
public final class Frame {
    private final double[] centre;
    private final double[] span;

    public Frame(Points points) {
        centre = new double[points.dimension()];
        span = new double[points.dimension()];
        for (int j = 0; j < centre.length; j++) {
            DoubleSummaryStatistics values = Arrays.stream(points.column(j)).summaryStatistics();
            centre[j] = 0.5 * (values.getMin() + values.getMax());
            double extent = values.getMax() - values.getMin();
            span[j] = extent > 0 ? extent : centre[j] == 0 ? 1 : Math.abs(centre[j]);
        }
    }

    public double span(int input) {
        return span[input];
    }

    /** A multiple of the prior median of each length scale. Distances grow as the root of the number of inputs. */
    public List<Double> typicalLengthScales(double multiple) {
        return Rows.boxed(Rows.map(span, each -> multiple * each * Math.sqrt(span.length)));
    }

    /** The centred coordinates divided by the sides of the box, one array for each input. */
    public double[][] inSpans(Points points) {
        return scaled(points, j -> span[j]);
    }

    /**
     * The centred coordinates as a kernel takes them: each input divided by its length scale, and then each ridge.
     *
     * @param ridges each has a weight for every input
     */
    public double[][] inLengthScales(Points points, List<Double> lengthScales, List<List<Double>> ridges) {
        double[][] inputs = scaled(points, lengthScales::get);
        double[][] all = Arrays.copyOf(inputs, inputs.length + ridges.size());
        for (int k = 0; k < ridges.size(); k++) {
            List<Double> ridge = ridges.get(k);
            all[inputs.length + k] = new double[points.size()];
            Rows.addCombination(
                    all[inputs.length + k], Rows.of(inputs.length, j -> ridge.get(j) * lengthScales.get(j)), inputs);
        }
        return all;
    }

    public List<Term> inSpans(List<Term> point) {
        return scaled(point, j -> span[j], "spanned");
    }

    public List<Term> inLengthScales(List<Term> point, List<Double> lengthScales, List<List<Double>> ridges) {
        List<Term> inputs = scaled(point, lengthScales::get, "scaled");
        return Lists.concat(
                inputs,
                Lists.map(
                        ridges,
                        ridge -> Term.total(Lists.of(
                                        inputs.size(), j -> inputs.get(j).times(ridge.get(j) * lengthScales.get(j))))
                                .named("ridge")));
    }

    private List<Term> scaled(List<Term> point, IntToDoubleFunction unit, String name) {
        return Lists.of(
                point.size(),
                j -> point.get(j)
                        .plus(-centre[j])
                        .times(1 / unit.applyAsDouble(j))
                        .named(name));
    }

    private double[][] scaled(Points points, IntToDoubleFunction unit) {
        if (points.dimension() != centre.length) {
            throw new IllegalArgumentException("The model has " + centre.length + " inputs, not " + points.dimension());
        }
        double[][] columns = Rows.columns(points);
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            double origin = centre[j];
            double factor = 1 / unit.applyAsDouble(j);
            for (int i = 0; i < column.length; i++) {
                column[i] = (column[i] - origin) * factor;
            }
        }
        return columns;
    }
}
