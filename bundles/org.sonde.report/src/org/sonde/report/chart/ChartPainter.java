package org.sonde.report.chart;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Lays a chart out: title, note and legend on top, then the axes around the data, and a colour bar if it has one. */
public final class ChartPainter {
    private static final double GAP = 6;
    private static final double BAR_WIDTH = 12;
    private static final int BAR_STEPS = 48;

    private final Chart chart;
    private final Surface surface;
    private final double width;
    private final double height;
    private final double line;
    private double top = GAP;

    private ChartPainter(Chart chart, Surface surface, double width, double height) {
        this.chart = chart;
        this.surface = surface;
        this.width = width;
        this.height = height;
        line = surface.lineHeight();
    }

    /** Returns the dots that can be clicked. */
    public static List<Spot> paint(Chart chart, Surface surface, double width, double height) {
        return new ChartPainter(chart, surface, width, height).paint();
    }

    static Scale colourScale(Chart.Heat heat) {
        return Scale.holding(DoubleStream.of(heat.least(), heat.most()), Chart.Spacing.LINEAR, 0);
    }

    private List<Spot> paint() {
        surface.block(0, 0, width, height, Palette.WHITE);
        heading(chart.title(), Surface.Style.BOLD, Palette.INK);
        heading(chart.note(), Surface.Style.PLAIN, Palette.GREY);
        Optional<Chart.Heat> heat = chart.layers().stream()
                .filter(Chart.Heat.class::isInstance)
                .map(Chart.Heat.class::cast)
                .findFirst();
        boolean filled = heat.isPresent() || chart.layers().stream().anyMatch(Chart.Cells.class::isInstance);
        Scale across = scale(Chart.Layer::x, chart.x(), filled ? 0 : 0.02);
        Scale up = scale(Chart.Layer::y, chart.y(), filled ? 0 : 0.05);
        legend(new Marks(surface, across, up));

        top += line / 2;
        double bottom = Math.max(top + 1, height - 2 * line - 1.5 * GAP);
        double marksUp = (bottom - top) / (2.2 * line);
        Map<Double, String> yTicks = chart.y().names().isEmpty()
                ? up.ticks(marksUp)
                : named(chart.y().names(), width / 4.0);
        double left = line + 2.5 * GAP + widest(yTicks);
        double beside = heat.map(
                        map -> BAR_WIDTH + 3 * GAP + widest(colourScale(map).ticks(marksUp)) + line)
                .orElse(2 * GAP);
        double right = Math.max(left + 1, width - GAP - beside);
        Scale x = across.between(left, right);
        Scale y = up.between(bottom, top);
        axes(x, y, yTicks);
        chart.layers().forEach(new Marks(surface, x, y)::draw);
        surface.stroke(new double[] {left, top, left, bottom, right, bottom}, Palette.GREY, 1, false);
        heat.ifPresent(map -> colourBar(map, right + 1.5 * GAP, bottom, marksUp));
        return chart.layers().stream()
                .filter(Chart.Dots.class::isInstance)
                .map(Chart.Dots.class::cast)
                .flatMap(dots -> IntStream.range(0, dots.captions().size())
                        .mapToObj(i -> new Spot(
                                x.position(dots.x()[i]),
                                y.position(dots.y()[i]),
                                dots.captions().get(i))))
                .toList();
    }

    private Scale scale(Function<Chart.Layer, double[]> values, Chart.Axis axis, double margin) {
        return Scale.holding(
                chart.layers().stream().map(values).flatMapToDouble(Arrays::stream), axis.spacing(), margin);
    }

    /** Draws a heading on at most two lines. */
    private void heading(String text, Surface.Style style, int colour) {
        if (text.isEmpty()) {
            return;
        }
        int end = text.length();
        while (surface.textWidth(text.substring(0, end), style) > width - 2 * GAP
                && text.lastIndexOf(' ', end - 1) > 0) {
            end = text.lastIndexOf(' ', end - 1);
        }
        for (String part :
                end < text.length() ? List.of(text.substring(0, end), text.substring(end + 1)) : List.of(text)) {
            surface.text(surface.shortened(part, style, width - 2 * GAP), GAP, top + line / 2, 0, style, colour);
            top += line;
        }
    }

    private void legend(Marks marks) {
        double at = GAP;
        for (Chart.Layer layer : chart.layers()) {
            if (layer.label().isEmpty() || layer instanceof Chart.Heat || layer.x().length == 0) {
                continue;
            }
            double length = 22 + surface.textWidth(layer.label(), Surface.Style.PLAIN);
            if (at > GAP && at + length > width - GAP) {
                at = GAP;
                top += line;
            }
            marks.sample(layer, at + 9, top + line / 2);
            surface.text(layer.label(), at + 22, top + line / 2, 0, Surface.Style.PLAIN, Palette.INK);
            at += length + 2 * GAP;
        }
        top += at > GAP ? line : 0;
    }

    private void axes(Scale x, Scale y, Map<Double, String> yTicks) {
        yTicks.forEach((value, text) -> {
            double at = y.position(value);
            surface.stroke(new double[] {x.from(), at, x.to(), at}, Palette.GRID, 1, false);
            surface.text(text, x.from() - GAP, at, 1, Surface.Style.PLAIN, Palette.GREY);
        });
        xTicks(x).forEach((value, text) -> {
            double at = x.position(value);
            double half = surface.textWidth(text, Surface.Style.PLAIN) / 2;
            surface.stroke(new double[] {at, y.from() + 3, at, y.to()}, Palette.GRID, 1, false);
            surface.text(
                    text,
                    Math.min(at, width - half - 1),
                    y.from() + (line + GAP) / 2,
                    0.5,
                    Surface.Style.PLAIN,
                    Palette.GREY);
        });
        surface.text(
                surface.shortened(chart.x().label(), Surface.Style.PLAIN, x.to() - x.from()),
                (x.from() + x.to()) / 2,
                height - GAP - line / 2,
                0.5,
                Surface.Style.PLAIN,
                Palette.INK);
        upright(chart.y().label(), GAP + line / 2, y.from());
    }

    private Map<Double, String> xTicks(Scale x) {
        List<String> names = chart.x().names();
        return names.isEmpty()
                ? x.ticks((x.to() - x.from()) / (widest(x.ticks(6)) + 5 * GAP))
                : named(names, (x.to() - x.from()) / names.size());
    }

    private Map<Double, String> named(List<String> names, double room) {
        Map<Double, String> named = new LinkedHashMap<>();
        names.forEach(name -> named.put((double) named.size(), surface.shortened(name, Surface.Style.PLAIN, room)));
        return named;
    }

    private void colourBar(Chart.Heat heat, double left, double bottom, double marks) {
        for (int step = 0; step < BAR_STEPS; step++) {
            surface.block(
                    left,
                    bottom + (top - bottom) * (step + 1) / BAR_STEPS,
                    left + BAR_WIDTH,
                    bottom + (top - bottom) * step / BAR_STEPS,
                    Palette.ramp((step + 0.5) / BAR_STEPS));
        }
        Scale scale = colourScale(heat).between(bottom, top);
        scale.ticks(marks)
                .forEach((value, text) -> surface.text(
                        text, left + BAR_WIDTH + GAP / 2, scale.position(value), 0, Surface.Style.PLAIN, Palette.GREY));
        upright(heat.label(), width - GAP - line / 2, bottom);
    }

    /** Draws a vertical label, centred on the plot. It may be longer than the plot is high. */
    private void upright(String label, double atX, double bottom) {
        surface.text(
                surface.shortened(label, Surface.Style.PLAIN, bottom - top + 2 * line),
                atX,
                (top + bottom) / 2,
                0.5,
                Surface.Style.UPRIGHT,
                Palette.INK);
    }

    private double widest(Map<Double, String> ticks) {
        return ticks.values().stream()
                .mapToDouble(text -> surface.textWidth(text, Surface.Style.PLAIN))
                .max()
                .orElse(0);
    }
}
