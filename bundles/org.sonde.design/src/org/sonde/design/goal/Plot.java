package org.sonde.design.goal;

import java.util.List;
import org.sonde.numerics.dense.Rows;

/**
 * A chart that goes with an answer, as data: the report and the views choose its colours and lay it out. Its values are
 * not copied, and must not be changed.
 *
 * @param note one sentence on how to read it
 * @param logAcross whether the horizontal axis is logarithmic. All its values are then above 0
 * @param logUp the same for the vertical axis
 */
public record Plot(
        String title, String note, String across, String up, List<Series> series, boolean logAcross, boolean logUp) {
    /** With linear axes. */
    public Plot(String title, String note, String across, String up, List<Series> series) {
        this(title, note, across, up, series, false, false);
    }

    public Plot {
        series = List.copyOf(series);
    }

    /** The series of a histogram whose bins have one width. */
    public static List<Series> histogram(double from, double width, double[] heights) {
        double[] x = Rows.of(2 * heights.length, k -> from + Math.ceil(k / 2.0) * width);
        double[] y = Rows.of(x.length, k -> heights[k / 2]);
        return List.of(new Band("", x, new double[x.length], y), new Curve("", Role.ANSWER, x, y));
    }

    /** The role of a series in its chart. */
    public enum Role {
        ANSWER,
        /** Something to compare with the answer. */
        CONTRAST,
        BACKGROUND,
        REJECTED
    }

    /** Something to draw, in order. One with an empty label stays out of the legend. */
    public sealed interface Series {}

    /** Points joined by a line. */
    public record Curve(String label, Role role, double[] x, double[] y) implements Series {}

    /** The area between two curves. */
    public record Band(String label, double[] x, double[] lower, double[] upper) implements Series {}

    /**
     * Separate points.
     *
     * @param areas of each dot, relative to the others; empty for dots of one size
     * @param captions what a click on each dot shows; may be empty
     */
    public record Dots(String label, Role role, double[] x, double[] y, double[] areas, List<String> captions)
            implements Series {
        public Dots(String label, Role role, double[] x, double[] y) {
            this(label, role, x, y, new double[0], List.of());
        }
    }

    /** A bar with its interval for each name. The bars of one plot share their names. */
    public record Bars(String label, Role role, List<String> names, List<Estimate> values) implements Series {}
}
