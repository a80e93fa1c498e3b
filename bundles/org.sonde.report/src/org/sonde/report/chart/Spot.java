package org.sonde.report.chart;

/** Where a dot that has a caption was drawn. */
public record Spot(double x, double y, String caption) {
    /** How near a click must be. */
    public static final double REACH = 8;
}
