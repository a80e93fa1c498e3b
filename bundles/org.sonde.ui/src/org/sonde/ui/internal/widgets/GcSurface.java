package org.sonde.ui.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.sonde.report.chart.Surface;

/** Charts on a screen or an image. Paths keep their fractions, which a high-DPI screen has pixels for. */
record GcSurface(GC gc, float scale, Theme theme) implements Surface {
    @Override
    public double lineHeight() {
        return gc.getFontMetrics().getHeight() + 1;
    }

    @Override
    public double textWidth(String text, Style style) {
        choose(style);
        return gc.stringExtent(text).x;
    }

    @Override
    public void text(String text, double x, double y, double anchor, Style style, int colour) {
        choose(style);
        Point extent = gc.stringExtent(text);
        Transform transform = new Transform(gc.getDevice());
        transform.scale(scale, scale);
        transform.translate(Math.round(x), Math.round(y));
        transform.rotate(style == Style.UPRIGHT ? -90 : 0);
        gc.setTransform(transform);
        gc.setForeground(Widgets.colour(theme.adapted(colour)));
        gc.drawString(text, (int) Math.round(-anchor * extent.x), -extent.y / 2, true);
        gc.setTransform(null);
        transform.dispose();
    }

    @Override
    public void stroke(double[] path, int colour, double width, boolean dashed) {
        gc.setForeground(Widgets.colour(theme.adapted(colour)));
        gc.setLineAttributes(new LineAttributes(
                (float) width * scale,
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_DASH : SWT.LINE_SOLID,
                null,
                0,
                10));
        trace(path, gc::drawPath);
    }

    @Override
    public void fill(double[] path, int colour) {
        gc.setBackground(Widgets.colour(theme.adapted(colour)));
        trace(path, gc::fillPath);
    }

    @Override
    public void block(double left, double top, double right, double bottom, int colour) {
        gc.setBackground(Widgets.colour(theme.adapted(colour)));
        gc.fillRectangle(whole(left), whole(top), whole(right) - whole(left), whole(bottom) - whole(top));
    }

    private int whole(double coordinate) {
        return (int) Math.round(scale * coordinate);
    }

    private void trace(double[] points, Consumer<Path> drawing) {
        Path path = new Path(gc.getDevice());
        path.moveTo((float) points[0] * scale, (float) points[1] * scale);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) points[i] * scale, (float) points[i + 1] * scale);
        }
        gc.setAntialias(SWT.ON);
        drawing.accept(path);
        path.dispose();
    }

    private void choose(Style style) {
        gc.setFont(
                style == Style.BOLD
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                        : JFaceResources.getDefaultFont());
    }
}
