package org.sonde.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.sonde.design.goal.Estimate;

/**
 * A chart, whose layers are drawn in order. Their values are not copied, and must not be changed.
 *
 * @param note a line under the title; may be empty
 */
public record Chart(String title, String note, Axis x, Axis y, List<Layer> layers) implements Picture {
    @Override
    public Drawing paint(Surface surface, double width, double height) {
        return new Drawing(ChartPainter.paint(this, surface, width, height), List.of());
    }

    /**
     * An axis. Its label carries the unit.
     *
     * @param names labels for the positions 0, 1 and so on; empty for a numeric axis
     */
    public record Axis(String label, Spacing spacing, List<String> names) {
        public Axis(String label, Spacing spacing) {
            this(label, spacing, List.of());
        }

        public static Axis linear(String label) {
            return new Axis(label, Spacing.LINEAR);
        }
    }

    /** How values are placed along an axis. */
    public enum Spacing {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        COUNT,
        LOGARITHMIC,
        /** Linear in normal scores, which the values are. The ticks give their probabilities. */
        PROBABILITY
    }

    /** The shape of a dot. Series differ in shape as well as in colour. */
    public enum Marker {
        CIRCLE,
        TRIANGLE,
        CROSS,
        STAR
    }

    /** Something to draw. One with an empty label stays out of the legend. */
    public sealed interface Layer {
        String label();

        double[] x();

        /** Every value that the vertical axis has to hold. */
        double[] y();
    }

    /** Points joined by a line. A colour is 0xRRGGBB. */
    public record Line(String label, double[] x, double[] y, int colour, boolean dashed, boolean thin)
            implements Layer {
        public Line(String label, double[] x, double[] y, int colour, boolean dashed) {
            this(label, x, y, colour, dashed, false);
        }
    }

    /** Separate points.
     *
     * @param areas relative to each other; empty for dots of one size
     * @param captions what a click on each shows; may be empty
     */
    public record Dots(
            String label, double[] x, double[] y, int colour, Marker marker, double[] areas, List<String> captions)
            implements Layer {
        public Dots(String label, double[] x, double[] y, int colour, Marker marker) {
            this(label, x, y, colour, marker, new double[0], List.of());
        }
    }

    /** Bars from 0, each with an error bar for its interval. */
    public record Bars(String label, double[] centres, double width, List<Estimate> values, int colour)
            implements Layer {
        @Override
        public double[] x() {
            return Arrays.stream(centres)
                    .flatMap(centre -> DoubleStream.of(centre - width, centre + width))
                    .toArray();
        }

        @Override
        public double[] y() {
            return values.stream()
                    .flatMapToDouble(value -> DoubleStream.of(0, value.lower(), value.upper()))
                    .toArray();
        }
    }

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
