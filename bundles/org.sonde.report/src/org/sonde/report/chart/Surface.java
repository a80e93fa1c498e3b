package org.sonde.report.chart;

/** What a chart is drawn on. Coordinates are in points from the top left, and a path lists x and y in turn. */
public interface Surface {
    /** How text is drawn. */
    enum Style {
        PLAIN,
        BOLD,
        /** Plain, and running upwards. */
        UPRIGHT
    }

    double lineHeight();

    double textWidth(String text, Style style);

    /** The text, or as much of it as has room. */
    default String shortened(String text, Style style, double room) {
        double needed = textWidth(text, style);
        return needed <= room ? text : text.substring(0, (int) Math.max(0, text.length() * room / needed - 2)) + "…";
    }

    /**
     * Draws text, centred vertically on the point. {@code anchor} is 0 to start at the point, 0.5 to centre, and 1 to
     * end.
     */
    void text(String text, double x, double y, double anchor, Style style, int colour);

    void stroke(double[] path, int colour, double width, boolean dashed);

    void fill(double[] path, int colour);

    /** A rectangle without anti-aliasing, so that no gap shows between neighbours. */
    void block(double left, double top, double right, double bottom, int colour);
}
