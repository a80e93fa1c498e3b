package org.sonde.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * A chart, whose layers are drawn in order. Their values are not copied, and must not be changed.
 *
 * @param note a line under the title; may be empty
 */
public record Chart(String title, String note, Axis x, Axis y, List<Layer> layers) {
    /** An axis. Its label carries the unit. */
    public record Axis(String label, Spacing spacing) {
        public static Axis linear(String label) {
            return new Axis(label, Spacing.LINEAR);
        }
    }

    /** How values are placed along an axis. */
    public enum Spacing {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        COUNT,
        LOGARITHMIC
    }

    /** The shape of a dot. Series differ in shape as well as in colour. */
    public enum Marker {
        CIRCLE,
        TRIANGLE,
        CROSS
    }

    /** Something to draw. One with an empty label stays out of the legend. */
    public sealed interface Layer {
        String label();

        double[] x();

        /** Every value that the vertical axis has to hold. */
        double[] y();
    }

    /** Points joined up. A colour is 0xRRGGBB. */
    public record Line(String label, double[] x, double[] y, int colour, boolean dashed) implements Layer {}

    /** Points apart. */
    public record Dots(String label, double[] x, double[] y, int colour, Marker marker) implements Layer {}

    /** The area between two curves. */
    public record Band(String label, double[] x, double[] lower, double[] upper, int colour) implements Layer {
        @Override
        public double[] y() {
            return DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper))
                    .toArray();
        }
    }

    /**
     * Cells coloured by their value, with a colour bar.
     *
     * @param x the edges of the columns
     * @param y the edges of the rows
     * @param values row by row, from the bottom
     */
    public record Heat(String label, double[] x, double[] y, double[] values, double least, double most)
            implements Layer {}

    /**
     * Some cells of a grid, in one colour.
     *
     * @param x the edges of the columns
     * @param y the edges of the rows
     * @param filled tests the index of a cell, which counts row by row from the bottom
     */
    public record Cells(String label, double[] x, double[] y, IntPredicate filled, int colour) implements Layer {}
}
