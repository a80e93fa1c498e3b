package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.sonde.report.chart.Chart;
import org.sonde.ui.internal.widgets.ChartCanvas;
import org.sonde.ui.internal.widgets.Widgets;

/** Works the visible controls under a root as a user would, finding each by the name that a screen reader speaks. */
record Screen(Control root) {

    static Screen window() {
        return new Screen(InWorkbench.page().getWorkbenchWindow().getShell());
    }

    /** Lets the UI thread work until something holds. */
    static void until(BooleanSupplier condition, Supplier<String> what) {
        // Long enough for a whole study on a busy machine.
        until(condition, what, Duration.ofSeconds(Long.getLong("sonde.patience", 90)));
    }

    static void until(BooleanSupplier condition, Supplier<String> what, Duration patience) {
        Instant deadline = Instant.now().plus(patience);
        while (!condition.getAsBoolean()) {
            assertTrue(Instant.now().isBefore(deadline), () -> "Waited in vain for " + what.get());
            settle(10);
        }
    }

    static void settle(int milliseconds) {
        long end = System.nanoTime() + 1_000_000L * milliseconds;
        while (System.nanoTime() < end) {
            if (!Display.getCurrent().readAndDispatch()) {
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    <T extends Control> T find(Class<T> type, String name) {
        until(() -> named(type, name).isPresent(), () -> name + " among " + texts());
        return named(type, name).orElseThrow();
    }

    private <T extends Control> Optional<T> named(Class<T> type, String name) {
        return Widgets.descendants(root)
                .filter(control ->
                        type.isInstance(control) && name.equals(control.getData(Widgets.NAME)) && control.isVisible())
                .map(type::cast)
                .findFirst();
    }

    /** What the labels show. */
    String texts() {
        return Widgets.descendants(root)
                .filter(control -> control instanceof Label && control.isVisible())
                .map(label -> ((Label) label).getText().replaceAll("&(&?)", "$1"))
                .collect(Collectors.joining(" | "));
    }

    Screen shows(String... fragments) {
        until(() -> Stream.of(fragments).allMatch(texts()::contains), () -> List.of(fragments) + " in: " + texts());
        return this;
    }

    Screen type(String field, String text) {
        Control control = find(Control.class, field);
        if (control instanceof Combo combo) {
            combo.setText(text);
        } else {
            ((Text) control).setText(text);
        }
        return this;
    }

    String typed(String field) {
        return find(Text.class, field).getText();
    }

    /** Types a text, and presses Enter. */
    Screen enter(String field, String text) {
        Event key = new Event();
        key.detail = SWT.TRAVERSE_RETURN;
        type(field, text).find(Text.class, field).notifyListeners(SWT.Traverse, key);
        return this;
    }

    /** Selects the first place where some text stands in a pane. */
    Screen select(String pane, String wanted) {
        StyledText text = find(StyledText.class, pane);
        until(() -> text.getText().contains(wanted), () -> wanted + " in " + pane);
        text.setSelectionRange(text.getText().indexOf(wanted), wanted.length());
        text.notifyListeners(SWT.Selection, new Event());
        return this;
    }

    /** Whether a label shows the icon of an error. */
    boolean showsError() {
        return Widgets.descendants(root)
                .anyMatch(control -> control instanceof Label label
                        && label.isVisible()
                        && label.getImage() == JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_ERROR));
    }

    Screen click(String name) {
        Button button = find(Button.class, name);
        until(button::getEnabled, () -> name + " to be enabled, in: " + texts());
        button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
        return this;
    }

    Screen choose(String list, String item) {
        until(
                () -> find(Combo.class, list).indexOf(item) >= 0,
                () -> item + " in " + List.of(find(Combo.class, list).getItems()));
        Combo combo = find(Combo.class, list);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        return this;
    }

    Screen unfold(String title) {
        ExpandableComposite section = find(ExpandableComposite.class, title);
        section.setExpanded(true);
        Widgets.reflow(section);
        return this;
    }

    Screen selectRow(String name, int row) {
        Table table = find(Table.class, name);
        table.setSelection(row);
        table.notifyListeners(SWT.Selection, new Event());
        return this;
    }

    Screen hasRow(String name, int row, String... cells) {
        Table table = find(Table.class, name);
        Supplier<List<String>> shown = () -> row < table.getItemCount()
                ? IntStream.range(0, cells.length)
                        .mapToObj(table.getItem(row)::getText)
                        .toList()
                : List.of();
        until(() -> shown.get().equals(List.of(cells)), () -> List.of(cells) + " and not " + shown.get());
        return this;
    }

    /** Clicks just after the last place where some text stands in a pane. */
    Screen clickAfter(String pane, String before) {
        StyledText text = find(StyledText.class, pane);
        until(() -> text.getText().contains(before), () -> before + " in " + pane);
        text.setSelection(text.getText().lastIndexOf(before) + before.length());
        text.notifyListeners(SWT.MouseUp, new Event());
        return this;
    }

    Chart chart(String name, String title) {
        ChartCanvas canvas = canvas(name);
        until(
                () -> canvas.chart()
                        .filter(chart -> chart.title().equals(title))
                        .isPresent(),
                () -> title + " and not " + canvas.chart().map(Chart::title));
        return canvas.chart().orElseThrow();
    }

    ChartCanvas canvas(String name) {
        return (ChartCanvas) find(Canvas.class, name).getData();
    }

    /** Turns to a page of an editor. */
    Screen turnTo(String title) {
        CTabFolder tabs = Widgets.descendants(root)
                .filter(CTabFolder.class::isInstance)
                .map(CTabFolder.class::cast)
                .findFirst()
                .orElseThrow();
        Event event = new Event();
        event.item = Stream.of(tabs.getItems())
                .filter(item -> item.getText().strip().equals(title))
                .findFirst()
                .orElseThrow();
        tabs.setSelection((CTabItem) event.item);
        tabs.notifyListeners(SWT.Selection, event);
        return this;
    }

    /** Presses one of a dialog's own buttons, once it is enabled. */
    Screen press(String text) {
        until(() -> dialogButton(text).getEnabled(), () -> text + " to be enabled, in: " + texts());
        dialogButton(text).notifyListeners(SWT.Selection, new Event());
        return this;
    }

    Button dialogButton(String text) {
        return Widgets.descendants(root)
                .filter(Button.class::isInstance)
                .map(Button.class::cast)
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    /** The brightness of a pixel as a control paints it, from 0 to 1. */
    static double brightness(Control control, int x, int y) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        Event paint = new Event();
        paint.gc = new GC(image);
        paint.setBounds(image.getBounds());
        control.notifyListeners(SWT.Paint, paint);
        paint.gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return pixels.palette.getRGB(pixels.getPixel(x, y)).getHSB()[2];
    }
}
