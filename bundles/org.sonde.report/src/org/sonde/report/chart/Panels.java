package org.sonde.report.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * A grid of small charts, in which each column and each row shares its axis.
 *
 * @param layers by column, and then by row. A panel with none is left blank
 */
public record Panels(String title, List<Extent> columns, List<Extent> rows, List<List<List<Chart.Layer>>> layers)
        implements Picture {
    /** The room for the labels on the left. The columns share the rest of the width equally. */
    public static final int LEFT = 72;

    private static final double GAP = 8;
    /** More dots than this are small squares, of which only one is drawn at each place. */
    private static final int MANY_DOTS = 120;

    private static final int SQUARE = 3;

    @Override
    public Drawing paint(Surface surface, double width, double height) {
        surface.block(0, 0, width, height, Palette.WHITE);
        double line = surface.lineHeight();
        double across = (width - LEFT) / columns.size();
        double down = (height - 2 * line - GAP) / rows.size();
        List<Plane> planes = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            Scale x = columns.get(column).between(LEFT + column * across, LEFT + (column + 1) * across - GAP);
            labelAcross(surface, columns.get(column), x, height - 1.5 * line - 2);
            for (int row = 0; row < rows.size(); row++) {
                Scale y = rows.get(row).between((row + 1) * down + GAP / 2, row * down + GAP);
                if (column == 0) {
                    labelUp(surface, rows.get(row), y, row < rows.size() - 1 && isTriangle());
                }
                // A row of a triangle has more room for its name at its right end.
                if (layers.get(column).get(row).isEmpty()
                        && (column == 0 || !layers.get(column - 1).get(row).isEmpty())) {
                    surface.text(
                            surface.shortened(rows.get(row).axis().label(), Surface.Style.PLAIN, width - x.from()),
                            x.from(),
                            (y.from() + y.to()) / 2,
                            0,
                            Surface.Style.PLAIN,
                            Palette.INK);
                }
                if (!layers.get(column).get(row).isEmpty()) {
                    planes.add(new Plane(column, row, x, y));
                    layers.get(column).get(row).forEach(layer -> draw(surface, x, y, layer));
                    surface.stroke(
                            new double[] {
                                x.from(), y.from(), x.to(), y.from(), x.to(), y.to(), x.from(), y.to(), x.from(),
                                y.from()
                            },
                            Palette.PALE_GREY,
                            1,
                            false);
                }
            }
        }
        return new Drawing(List.of(), planes);
    }

    private boolean isTriangle() {
        return layers.get(columns.size() - 1).get(0).isEmpty();
    }

    private static void draw(Surface surface, Scale x, Scale y, Chart.Layer layer) {
        if (!(layer instanceof Chart.Dots dots) || dots.x().length <= MANY_DOTS) {
            new Marks(surface, x, y).draw(layer);
            return;
        }
        int perRow = (int) (x.to() / SQUARE) + 1;
        BitSet taken = new BitSet();
        for (int i = 0; i < dots.x().length; i++) {
            taken.set(Math.max(
                    0, (int) (y.position(dots.y()[i]) / SQUARE) * perRow + (int) (x.position(dots.x()[i]) / SQUARE)));
        }
        // Neighbours in a row are drawn as one block.
        for (int first = taken.nextSetBit(0); first >= 0; first = taken.nextSetBit(taken.nextClearBit(first))) {
            double left = first % perRow * SQUARE;
            int top = first / perRow * SQUARE;
            surface.block(left, top, left + (taken.nextClearBit(first) - first) * SQUARE, top + SQUARE, dots.colour());
        }
    }

    private static void labelAcross(Surface surface, Extent extent, Scale x, double at) {
        double free = x.from();
        for (Map.Entry<Double, String> tick :
                extent.ticks((x.to() - x.from()) / 48).entrySet()) {
            double half = surface.textWidth(tick.getValue(), Surface.Style.PLAIN) / 2;
            // A label at an end moves inwards, to keep clear of the next column.
            double centre = Math.min(x.to() - half, Math.max(x.from() + half, x.position(tick.getKey())));
            if (centre - half >= free) {
                surface.text(tick.getValue(), centre, at, 0.5, Surface.Style.PLAIN, Palette.GREY);
                free = centre + half + GAP;
            }
        }
        surface.text(
                extent.label(surface, x.to() - x.from()),
                (x.from() + x.to()) / 2,
                at + surface.lineHeight(),
                0.5,
                Surface.Style.PLAIN,
                Palette.INK);
    }

    private void labelUp(Surface surface, Extent extent, Scale y, boolean namedElsewhere) {
        double line = surface.lineHeight();
        double free = y.from() - line / 4;
        for (Map.Entry<Double, String> tick :
                extent.ticks((y.from() - y.to()) / (2.2 * line)).entrySet()) {
            double centre = y.position(tick.getKey());
            if (centre <= free && centre >= y.to() + line / 4) {
                surface.text(
                        surface.shortened(tick.getValue(), Surface.Style.PLAIN, LEFT - line - 4),
                        LEFT - 4,
                        centre,
                        1,
                        Surface.Style.PLAIN,
                        Palette.GREY);
                free = centre - line;
            }
        }
        // In a triangle, the last row's name has the whole edge.
        double room = (isTriangle() ? rows.size() : 1) * (y.from() - y.to() + GAP);
        if (!namedElsewhere) {
            surface.text(
                    extent.label(surface, room),
                    line / 2,
                    isTriangle() ? y.from() : (y.from() + y.to()) / 2,
                    isTriangle() ? 0 : 0.5,
                    Surface.Style.UPRIGHT,
                    Palette.INK);
        }
    }
}
