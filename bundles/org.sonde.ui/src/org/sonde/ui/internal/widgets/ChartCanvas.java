package org.sonde.ui.internal.widgets;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.sonde.report.chart.Chart;
import org.sonde.report.chart.Picture;
import org.sonde.report.chart.Plane;
import org.sonde.report.chart.Spot;
import org.sonde.report.chart.Svg;
import org.sonde.ui.internal.messages.Messages;

/** A chart, or the reason why there is none. */
public final class ChartCanvas {
    private static final int EXPORT_WIDTH = 720;
    private static final int EXPORT_HEIGHT = 480;
    private static final int PNG_SCALE = 2;

    private final Canvas canvas;
    private final Label reason;
    private final List<IAction> exports = List.of(export("PNG"), export("SVG"));
    private Optional<Picture> chart = Optional.empty();
    private List<Spot> spots = List.of();
    private List<Plane> planes = List.of();
    private int picked = -1;

    public ChartCanvas(Composite parent, String name, int height) {
        canvas = Widgets.growing(Widgets.named(new Canvas(parent, SWT.DOUBLE_BUFFERED), name), height);
        canvas.setData(this);
        GridLayoutFactory.swtDefaults().applyTo(canvas);
        reason = Widgets.paragraph(canvas, "");
        canvas.addListener(SWT.Paint, event -> {
            Picture.Drawing drawing = chart.map(shown -> shown.paint(
                            new GcSurface(event.gc, 1, Theme.of(canvas)),
                            canvas.getClientArea().width,
                            canvas.getClientArea().height))
                    .orElse(Picture.Drawing.EMPTY);
            spots = drawing.spots();
            planes = drawing.planes();
        });
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        MenuManager menu = new MenuManager();
        exports.forEach(menu::add);
        canvas.setMenu(menu.createContextMenu(canvas));
        canvas.addListener(SWT.Dispose, event -> menu.dispose());
    }

    public Control control() {
        return canvas;
    }

    public Optional<Picture> picture() {
        return chart;
    }

    public Optional<Chart> chart() {
        return chart.filter(Chart.class::isInstance).map(Chart.class::cast);
    }

    /** The panels, where they were last drawn. */
    public List<Plane> planes() {
        return planes;
    }

    /** The dots that can be clicked, where they were last drawn. */
    public List<Spot> spots() {
        return spots;
    }

    /** Reports each click on a dot that has a caption. The arrow keys go from dot to dot. */
    public void onClick(Consumer<Spot> listener) {
        Consumer<Spot> picking = spot -> {
            picked = spots.indexOf(spot);
            canvas.redraw();
            listener.accept(spot);
        };
        canvas.addListener(SWT.MouseDown, event -> spotAt(event).ifPresent(picking));
        canvas.addListener(SWT.KeyDown, event -> {
            int step = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
            if (step != 0 && !spots.isEmpty()) {
                picking.accept(spots.get(Math.floorMod(picked + step, spots.size())));
            }
        });
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = event.keyCode != SWT.ARROW_RIGHT && event.keyCode != SWT.ARROW_LEFT);
        canvas.addListener(SWT.Paint, event -> {
            if (picked >= 0 && picked < spots.size()) {
                int radius = (int) Spot.REACH;
                event.gc.setForeground(Widgets.colour(Theme.of(canvas).between(1)));
                event.gc.setLineAttributes(new LineAttributes(1.5f));
                event.gc.drawOval(
                        (int) spots.get(picked).x() - radius,
                        (int) spots.get(picked).y() - radius,
                        2 * radius,
                        2 * radius);
            }
        });
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(
                        spotAt(event).isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
    }

    private Optional<Spot> spotAt(Event event) {
        ToDoubleFunction<Spot> distance = spot -> Math.hypot(spot.x() - event.x, spot.y() - event.y);
        return spots.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(spot -> distance.applyAsDouble(spot) <= Spot.REACH);
    }

    /** The actions that save the chart, for a tool bar. */
    public List<IAction> exports() {
        return exports;
    }

    public void show(Picture next) {
        set(Optional.of(next), "");
    }

    public void explain(String why) {
        set(Optional.empty(), why);
    }

    /** Saves the chart in the background: as SVG if the name ends so, and otherwise as PNG. */
    public Job save(Path file) {
        Picture saved = chart.orElseThrow();
        Supplier<byte[]> content = file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")
                ? () -> Svg.of(saved, EXPORT_WIDTH, EXPORT_HEIGHT).getBytes(StandardCharsets.UTF_8)
                : png(saved);
        return Saving.write(file, content);
    }

    /** Draws now, on the UI thread, and encodes later. */
    private Supplier<byte[]> png(Picture saved) {
        Image image = new Image(canvas.getDisplay(), PNG_SCALE * EXPORT_WIDTH, PNG_SCALE * EXPORT_HEIGHT);
        GC gc = new GC(image);
        saved.paint(new GcSurface(gc, PNG_SCALE, Theme.LIGHT), EXPORT_WIDTH, EXPORT_HEIGHT);
        gc.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        return () -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            loader.save(bytes, SWT.IMAGE_PNG);
            return bytes.toByteArray();
        };
    }

    private void set(Optional<Picture> next, String why) {
        picked = next.map(Picture::title).equals(chart.map(Picture::title)) ? picked : -1;
        chart = next;
        Widgets.retext(reason, why);
        Widgets.reveal(reason, next.isEmpty());
        exports.forEach(action -> action.setEnabled(next.isPresent()));
        canvas.redraw();
    }

    private IAction export(String format) {
        return Actions.of(
                format,
                Messages.text("widgets.saveChart", format),
                () -> Saving.ask(canvas.getShell(), Messages.text("widgets.chart"), format)
                        .filter(any -> chart.isPresent())
                        .ifPresent(this::save));
    }
}
