package org.sonde.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Works a screen by the mouse and the keyboard alone. The events come from the X server, as a user's do. */
record Hand(Screen screen) {
    private static final int PAUSE = 40;

    private static void xdotool(Object... arguments) {
        Process process =
                assertDoesNotThrow(() -> new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                                .map(Object::toString)
                                .toList())
                        .start());
        // GTK may wait for the next event before it answers, so this thread must go on working.
        Screen.until(() -> !process.isAlive(), () -> "xdotool");
        assertEquals(0, process.exitValue());
        Screen.settle(PAUSE);
    }

    private static void move(Control control, int x, int y) {
        Point at = control.toDisplay(x, y);
        xdotool("mousemove", at.x, at.y);
    }

    /** On a real desktop, no click may go to another program's window. */
    private static void requirePointerOn(Control control) {
        Screen.until(
                () -> Optional.ofNullable(control.getDisplay().getCursorControl())
                        .filter(under -> under.getShell() == control.getShell())
                        .isPresent(),
                () -> "the pointer to be on " + control);
    }

    /** Scrolls to a control, as the Tab key would. */
    private static <T extends Control> T reach(T control) {
        Screen.until(control::isEnabled, () -> control + " to be enabled");
        control.getShell().forceActive();
        for (Composite outer = control.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof ScrolledComposite scroller) {
                scroller.showControl(control);
            }
        }
        Screen.settle(4 * PAUSE);
        return control;
    }

    Hand click(Control control, int x, int y) {
        move(reach(control), x, y);
        requirePointerOn(control);
        xdotool("click", 1);
        return this;
    }

    private Hand click(Control control) {
        reach(control);
        return click(control, Math.min(12, control.getSize().x / 2), control.getSize().y / 2);
    }

    Hand click(String name) {
        return click(screen.find(Button.class, name));
    }

    /** One of a dialog's own buttons. */
    Hand press(String text) {
        return click(screen.dialogButton(text));
    }

    Hand drag(Control control, Point from, Point to) {
        move(reach(control), from.x, from.y);
        requirePointerOn(control);
        xdotool("mousedown", 1);
        move(control, (from.x + to.x) / 2, (from.y + to.y) / 2);
        move(control, to.x, to.y);
        xdotool("mouseup", 1);
        return this;
    }

    /** Clicks in the last place where some text stands in a pane. */
    Hand clickText(String pane, String wanted) {
        StyledText text = screen.find(StyledText.class, pane);
        Screen.until(() -> text.getText().contains(wanted), () -> wanted + " in " + pane);
        int offset = text.getText().lastIndexOf(wanted) + wanted.length() - 1;
        reach(text).setTopIndex(text.getLineAtOffset(offset));
        Point at = text.getLocationAtOffset(offset);
        return click(text, at.x, at.y + text.getLineHeight() / 2);
    }

    /** Keys by the names that X gives them, such as ctrl+a. */
    Hand key(String... names) {
        return send("key", names);
    }

    private Hand send(String how, String... words) {
        Screen.until(
                () -> screen.root().getDisplay().getActiveShell()
                        == screen.root().getShell(),
                () -> "the window to have the keyboard");
        xdotool(Stream.concat(Stream.of(how, "--"), Stream.of(words)).toArray());
        return this;
    }

    /** Replaces the text of a field. */
    Hand type(String field, String text) {
        click(screen.find(Text.class, field)).key("ctrl+a").send("type", text);
        Screen.until(() -> screen.typed(field).equals(text), () -> text + " and not " + screen.typed(field));
        return this;
    }

    /** Presses Tab until a control has the focus. */
    Hand tabTo(Class<? extends Control> type, String name) {
        Control wanted = screen.find(type, name);
        wanted.getShell().forceActive();
        for (int presses = 0; !wanted.isFocusControl(); presses++) {
            assertTrue(presses < 60, "The Tab key does not reach " + name);
            key("Tab");
        }
        return this;
    }

    Hand choose(String list, String item) {
        Combo combo = screen.find(Combo.class, list);
        Screen.until(
                () -> combo.indexOf(item) >= 0 && combo.isEnabled(), () -> item + " in " + List.of(combo.getItems()));
        tabTo(Combo.class, list);
        for (int presses = 0; !combo.getText().equals(item); presses++) {
            assertTrue(presses <= combo.getItemCount(), "The arrow keys do not reach " + item);
            key(combo.indexOf(item) > combo.getSelectionIndex() ? "Down" : "Up");
        }
        return this;
    }

    Hand shows(String... fragments) {
        screen.shows(fragments);
        return this;
    }
}
