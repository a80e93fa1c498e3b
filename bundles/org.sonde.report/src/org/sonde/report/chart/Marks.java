package org.sonde.report.chart;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.goal.Estimate;

/** Draws the data of layers, and their samples in the legend. */
record Marks(Surface surface, Scale x, Scale y) {
    private static final double RADIUS = 3.6;

    /** With more dots than this, each is small and has no halo. */
    private static final int MANY_DOTS = 300;

    private static final int NO_COLOUR = -1;

    void draw(Chart.Layer layer) {
        if (layer instanceof Chart.Line line) {
            surface.stroke(
                    path(line.x(), line.y()),
                    line.colour(),
                    line.thin() ? 0.8 : line.dashed() ? 1.4 : 2,
                    line.dashed());
        } else if (layer instanceof Chart.Band band) {
            double[] path = Arrays.copyOf(path(band.x(), band.lower()), 4 * band.x().length);
            double[] back = path(band.x(), band.upper());
            for (int i = 0; i < back.length; i += 2) {
                System.arraycopy(back, i, path, path.length - 2 - i, 2);
            }
            surface.fill(path, band.colour());
        } else if (layer instanceof Chart.Dots dots) {
            dots(dots);
        } else if (layer instanceof Chart.Bars bars) {
            bars(bars);
        } else if (layer instanceof Chart.Heat heat) {
            Scale value = ChartPainter.colourScale(heat);
            grid(heat, cell -> Palette.ramp(value.position(heat.values()[cell])));
        } else if (layer instanceof Chart.Cells cells) {
            grid(cells, cell -> cells.filled().test(cell) ? cells.colour() : NO_COLOUR);
        }
    }

    /** A sample of a layer, centred on a point and 18 wide. */
    void sample(Chart.Layer layer, double atX, double atY) {
        if (layer instanceof Chart.Line line) {
            surface.stroke(new double[] {atX - 9, atY, atX + 9, atY}, line.colour(), 2, line.dashed());
        } else if (layer instanceof Chart.Band band) {
            surface.block(atX - 9, atY - 5, atX + 9, atY + 5, band.colour());
        } else if (layer instanceof Chart.Bars bars) {
            surface.block(atX - 9, atY - 5, atX + 9, atY + 5, bars.colour());
        } else if (layer instanceof Chart.Cells cells) {
            surface.block(atX - 9, atY - 5, atX + 9, atY + 5, cells.colour());
        } else if (layer instanceof Chart.Dots dots) {
            marker(dots.marker(), atX, atY, RADIUS, dots.colour());
        }
    }

    private void bars(Chart.Bars bars) {
        for (int i = 0; i < bars.centres().length; i++) {
            double centre = bars.centres()[i];
            Estimate value = bars.values().get(i);
            surface.block(
                    x.position(centre - bars.width() / 2),
                    y.position(Math.max(0, value.value())),
                    x.position(centre + bars.width() / 2),
                    y.position(Math.min(0, value.value())),
                    bars.colour());
            if (value.lower() == value.upper()) {
                continue;
            }
            double at = x.position(centre);
            double low = y.position(value.lower());
            double high = y.position(value.upper());
            surface.stroke(
                    new double[] {at - 3, low, at + 3, low, at, low, at, high, at - 3, high, at + 3, high},
                    Palette.INK,
                    1.2,
                    false);
        }
    }

    private void dots(Chart.Dots dots) {
        double largest = Arrays.stream(dots.areas()).max().orElse(0);
        boolean many = dots.x().length > MANY_DOTS || largest > 0;
        for (int i = 0; i < dots.x().length; i++) {
            double atX = x.position(dots.x()[i]);
            double atY = y.position(dots.y()[i]);
            if (!many) {
                marker(dots.marker(), atX, atY, RADIUS + 1.3, Palette.WHITE);
            }
            marker(
                    dots.marker(),
                    atX,
                    atY,
                    largest > 0
                            ? 1 + 2.5 * RADIUS * Math.sqrt(dots.areas()[i] / largest)
                            : many ? 0.55 * RADIUS : RADIUS,
                    dots.colour());
        }
    }

    private void marker(Chart.Marker marker, double atX, double atY, double radius, int colour) {
        if (marker == Chart.Marker.CROSS) {
            double width = colour == Palette.WHITE ? 4 : 1.8;
            surface.stroke(new double[] {atX - radius, atY - radius, atX + radius, atY + radius}, colour, width, false);
            surface.stroke(new double[] {atX - radius, atY + radius, atX + radius, atY - radius}, colour, width, false);
            return;
        }
        int corners = marker == Chart.Marker.TRIANGLE ? 3 : marker == Chart.Marker.STAR ? 10 : 12;
        double[] path = new double[2 * corners];
        for (int k = 0; k < corners; k++) {
            double reach = radius
                    * switch (marker) {
                        case TRIANGLE -> 1.4;
                        case STAR -> k % 2 == 0 ? 2.4 : 1.05;
                        case CIRCLE, CROSS -> 1;
                    };
            path[2 * k] = atX + reach * Math.sin(2 * Math.PI * k / corners);
            path[2 * k + 1] = atY - reach * Math.cos(2 * Math.PI * k / corners);
        }
        surface.fill(path, colour);
    }

    /** Neighbours of one colour are drawn as one block. */
    private void grid(Chart.Layer edges, IntUnaryOperator colourOfCell) {
        int columns = edges.x().length - 1;
        for (int row = 0; row < edges.y().length - 1; row++) {
            int[] colours = IntStream.range(row * columns, (row + 1) * columns)
                    .map(colourOfCell)
                    .toArray();
            int start = 0;
            for (int column = 1; column <= columns; column++) {
                if (column == columns || colours[column] != colours[start]) {
                    if (colours[start] != NO_COLOUR) {
                        surface.block(
                                x.position(edges.x()[start]),
                                y.position(edges.y()[row + 1]),
                                x.position(edges.x()[column]),
                                y.position(edges.y()[row]),
                                colours[start]);
                    }
                    start = column;
                }
            }
        }
    }

    private double[] path(double[] xs, double[] ys) {
        double[] path = new double[2 * xs.length];
        Arrays.setAll(path, i -> i % 2 == 0 ? x.position(xs[i / 2]) : y.position(ys[i / 2]));
        return path;
    }
}
