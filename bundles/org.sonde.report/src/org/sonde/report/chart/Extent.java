package org.sonde.report.chart;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** An axis that several panels share, with fixed ends. */
public record Extent(Chart.Axis axis, double least, double most) {
    /** One that holds the finite ones of some values, with a margin that is a share of their range. */
    public static Extent holding(Chart.Axis axis, DoubleStream values, double margin) {
        Scale scale = Scale.holding(values, axis.spacing(), margin);
        return new Extent(axis, scale.value(0), scale.value(1));
    }

    /** The value at a share of the way from one end to the other. */
    public double at(double share) {
        return between(0, 1).value(share);
    }

    /** The inverse of {@link #at}. */
    public double shareOf(double value) {
        return between(0, 1).position(value);
    }

    Scale between(double from, double to) {
        return Scale.holding(DoubleStream.of(least, most), axis.spacing(), 0).between(from, to);
    }

    Map<Double, String> ticks(double wanted) {
        if (axis.names().isEmpty()) {
            return between(0, 1).ticks(wanted);
        }
        Map<Double, String> named = new LinkedHashMap<>();
        axis.names().forEach(name -> named.put((double) named.size(), name));
        return named;
    }

    /** As much of its label as has room. The unit goes first. */
    String label(Surface surface, double room) {
        return surface.textWidth(axis.label(), Surface.Style.PLAIN) <= room
                ? axis.label()
                : surface.shortened(axis.label().replaceFirst(" \\(.*\\)$", ""), Surface.Style.PLAIN, room);
    }
}
