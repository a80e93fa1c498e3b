package org.sonde.report.chart;

import java.util.Arrays;
import java.util.List;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/** Parallel coordinates: an upright axis for each variable, and a line across them for each run. */
public record ParallelAxes(String title, List<Extent> axes, List<Lines> groups) implements Picture {
    private static final double GAP = 6;

    /** Lines of one colour. Each has a value for every axis, and ends at one that is NaN. */
    public record Lines(List<double[]> values, int colour) {}

    @Override
    public Drawing paint(Surface surface, double width, double height) {
        surface.block(0, 0, width, height, Palette.WHITE);
        double line = surface.lineHeight();
        double room = width / axes.size();
        double bottom = height - line - 2 * GAP;
        List<Plane> planes = Lists.of(
                axes.size(),
                k -> new Plane(
                        k,
                        k,
                        axes.get(k).between(k * room, (k + 1) * room),
                        axes.get(k).between(bottom, line / 2 + GAP)));
        for (Lines group : groups) {
            for (double[] values : group.values) {
                int count =
                        (int) Arrays.stream(values).takeWhile(Double::isFinite).count();
                if (count > 1) {
                    surface.stroke(
                            Rows.of(
                                    2 * count,
                                    i -> i % 2 == 0
                                            ? (i + 1) * room / 2
                                            : planes.get(i / 2).yOf(values[i / 2])),
                            group.colour,
                            1,
                            false);
                }
            }
        }
        for (int k = 0; k < axes.size(); k++) {
            double at = (k + 0.5) * room;
            Scale y = planes.get(k).y;
            surface.stroke(new double[] {at, y.from(), at, y.to()}, Palette.INK, 1.2, false);
            surface.text(
                    axes.get(k).label(surface, room - GAP),
                    at,
                    height - GAP - line / 2,
                    0.5,
                    Surface.Style.PLAIN,
                    Palette.INK);
            axes.get(k).ticks((y.from() - y.to()) / (3.5 * line)).forEach((value, text) -> {
                String shown = surface.shortened(text, Surface.Style.PLAIN, room - GAP);
                double half = surface.textWidth(shown, Surface.Style.PLAIN) / 2 + 1;
                surface.block(
                        at - half,
                        y.position(value) - line / 2.5,
                        at + half,
                        y.position(value) + line / 2.5,
                        Palette.WHITE);
                surface.text(shown, at, y.position(value), 0.5, Surface.Style.PLAIN, Palette.INK);
            });
        }
        return new Drawing(List.of(), planes);
    }
}
