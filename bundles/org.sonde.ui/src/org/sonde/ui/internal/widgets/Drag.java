package org.sonde.ui.internal.widgets;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.sonde.report.chart.Plane;

/**
 * A move of the mouse with its button held, which began in one panel of a chart. Places are in points.
 *
 * @param adds whether Shift is held
 */
public record Drag(Plane plane, Point from, Point to, boolean adds) {
    /** How far from a panel, or from a click, still counts. */
    private static final int REACH = 4;

    /** Reports a drag when it starts and as it goes on. {@code framed} draws its rectangle meanwhile. */
    public static void follow(ChartCanvas chart, boolean framed, Consumer<Drag> listener) {
        Control canvas = chart.control();
        AtomicReference<Optional<Drag>> now = new AtomicReference<>(Optional.empty());
        Consumer<Optional<Drag>> moved = next -> {
            now.set(next);
            next.ifPresent(listener);
            if (framed) {
                canvas.redraw();
            }
        };
        canvas.addListener(SWT.MouseDown, event -> {
            Point at = new Point(event.x, event.y);
            moved.accept(chart.planes().stream()
                    .filter(plane -> event.button == 1 && plane.contains(at.x, at.y, REACH))
                    .findFirst()
                    .map(plane -> new Drag(plane, at, at, (event.stateMask & SWT.SHIFT) != 0)));
        });
        canvas.addListener(
                SWT.MouseMove,
                event -> Objects.requireNonNull(now.get())
                        .ifPresent(drag -> moved.accept(
                                Optional.of(new Drag(drag.plane, drag.from, new Point(event.x, event.y), drag.adds)))));
        canvas.addListener(SWT.MouseUp, event -> moved.accept(Optional.empty()));
        canvas.addListener(
                SWT.Paint,
                event -> Objects.requireNonNull(now.get()).filter(any -> framed).ifPresent(drag -> {
                    event.gc.setForeground(Widgets.colour(Theme.of(canvas).between(1)));
                    event.gc.setLineAttributes(new LineAttributes(1));
                    event.gc.drawRectangle(drag.from.x, drag.from.y, drag.to.x - drag.from.x, drag.to.y - drag.from.y);
                }));
    }

    public boolean isStart() {
        return from == to;
    }

    /** The values at the lower left of its rectangle. That of a click has a few points on each side. */
    public double[] lowerLeft() {
        return new double[] {
            plane.across(Math.min(from.x, to.x) - margin()), plane.up(Math.max(from.y, to.y) + margin())
        };
    }

    public double[] upperRight() {
        return new double[] {
            plane.across(Math.max(from.x, to.x) + margin()), plane.up(Math.min(from.y, to.y) - margin())
        };
    }

    private int margin() {
        return Math.abs(to.x - from.x) + Math.abs(to.y - from.y) < REACH ? REACH : 0;
    }
}
