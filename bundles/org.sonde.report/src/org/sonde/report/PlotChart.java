package org.sonde.report;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.goal.Plot;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Palette;

/** Gives a goal's plot its colours and markers. */
public final class PlotChart {
    /** The width of a group of bars, as a fraction of the distance between two names. */
    private static final double BARS_WIDTH = 0.7;

    private PlotChart() {}

    /** The chart has no note, because the caller shows the plot's note beside it. */
    public static Chart of(Plot plot) {
        List<Plot.Bars> bars = plot.series().stream()
                .filter(Plot.Bars.class::isInstance)
                .map(Plot.Bars.class::cast)
                .toList();
        List<Chart.Layer> layers =
                plot.series().stream().map(series -> layer(series, bars)).toList();
        return new Chart(
                plot.title(),
                "",
                new Chart.Axis(
                        plot.across(),
                        spacing(plot.logAcross()),
                        bars.isEmpty() ? List.of() : bars.get(0).names()),
                new Chart.Axis(plot.up(), spacing(plot.logUp())),
                layers);
    }

    private static Chart.Spacing spacing(boolean logarithmic) {
        return logarithmic ? Chart.Spacing.LOGARITHMIC : Chart.Spacing.LINEAR;
    }

    private static Chart.Layer layer(Plot.Series series, List<Plot.Bars> allBars) {
        if (series instanceof Plot.Curve curve) {
            return new Chart.Line(
                    curve.label(),
                    curve.x(),
                    curve.y(),
                    colour(curve.role()),
                    curve.role() == Plot.Role.CONTRAST || curve.role() == Plot.Role.REJECTED,
                    curve.role() == Plot.Role.BACKGROUND);
        }
        if (series instanceof Plot.Band band) {
            return new Chart.Band(band.label(), band.x(), band.lower(), band.upper(), Palette.PALE_BLUE);
        }
        if (series instanceof Plot.Dots dots) {
            return new Chart.Dots(
                    dots.label(),
                    dots.x(),
                    dots.y(),
                    colour(dots.role()),
                    marker(dots.role()),
                    dots.areas(),
                    dots.captions());
        }
        Plot.Bars bars = (Plot.Bars) series;
        double width = BARS_WIDTH / allBars.size();
        double shift = (allBars.indexOf(bars) + 0.5) * width - BARS_WIDTH / 2;
        return new Chart.Bars(
                bars.label(),
                IntStream.range(0, bars.names().size())
                        .mapToDouble(k -> k + shift)
                        .toArray(),
                width,
                bars.values(),
                bars.role() == Plot.Role.ANSWER ? Palette.SKY_BLUE : colour(bars.role()));
    }

    private static int colour(Plot.Role role) {
        return switch (role) {
            case ANSWER -> Palette.BLUE;
            case CONTRAST -> Palette.VERMILION;
            case BACKGROUND, REJECTED -> Palette.PALE_GREY;
        };
    }

    private static Chart.Marker marker(Plot.Role role) {
        return switch (role) {
            case ANSWER, BACKGROUND -> Chart.Marker.CIRCLE;
            case CONTRAST -> Chart.Marker.TRIANGLE;
            case REJECTED -> Chart.Marker.CROSS;
        };
    }
}
