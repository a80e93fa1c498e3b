package org.sonde.report;

import java.util.Arrays;
import java.util.List;
import org.sonde.design.goal.Zone;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/** The layers that show a zone's Vorob'ev expectation and its margin of uncertainty. */
final class ZoneLayers {
    private ZoneLayers() {}

    /** {@code x} and {@code y} are the edges of the cells, whose coverage goes row by row. */
    static List<Chart.Layer> map(double[] x, double[] y, double[] coverage, double level) {
        return List.of(
                new Chart.Cells(
                        "In the set",
                        x,
                        y,
                        cell -> coverage[cell] >= level && !Zone.inMargin(coverage[cell]),
                        Palette.PALE_VERMILION),
                new Chart.Cells(
                        "In, but uncertain",
                        x,
                        y,
                        cell -> coverage[cell] >= level && Zone.inMargin(coverage[cell]),
                        Palette.YELLOW),
                new Chart.Cells(
                        "Out, but uncertain",
                        x,
                        y,
                        cell -> coverage[cell] < level && Zone.inMargin(coverage[cell]),
                        Palette.SKY_BLUE));
    }

    /** For a curve of the coverage. */
    static List<Chart.Layer> curve(double[] x, double[] coverage, double level) {
        double[] ground = new double[x.length];
        return List.of(
                new Chart.Band(
                        "In the set",
                        x,
                        ground,
                        Arrays.stream(coverage)
                                .map(chance -> chance >= level ? 1 : 0)
                                .toArray(),
                        Palette.PALE_VERMILION),
                new Chart.Band(
                        "In doubt",
                        x,
                        ground,
                        Arrays.stream(coverage)
                                .map(chance -> Zone.inMargin(chance) ? 0.5 : 0)
                                .toArray(),
                        Palette.YELLOW));
    }
}
