package org.sonde.ui.internal.widgets;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;

/** Makes controls with their usual layout. Each parent has a grid. */
public final class Widgets {
    /** The key of the data that holds a control's {@link #named name}. */
    public static final String NAME = "org.sonde.ui.name";

    /** The width hint for text that wraps. The layout then widens it. */
    private static final int NARROW = 60;

    /** Milliseconds between two pieces of work, in which the window can answer the user. */
    private static final int PAUSE_MILLISECONDS = 60;

    private Widgets() {}

    /** Text that a label, button or tool tip shows as typed: SWT takes a lone ampersand for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** From 0xRRGGBB. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** A grid without margins that fills its parent's width. */
    public static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        return grid;
    }

    /** Lets a control take all spare room, and no less than some height. */
    public static <T extends Control> T growing(T control, int height) {
        GridDataFactory.fillDefaults().grab(true, true).hint(NARROW, height).applyTo(control);
        return control;
    }

    /** Lets a control take the spare width, whatever its content. */
    public static <T extends Control> T wide(T control) {
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(NARROW, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    /** A label that wraps. */
    public static Label paragraph(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(literal(text));
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = paragraph(parent, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return label;
    }

    /** Changes a label's text, and makes room for it. */
    public static void retext(Label label, String text) {
        if (!label.getText().equals(literal(text))) {
            label.setText(literal(text));
            reflow(label);
        }
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = named(new Button(parent, SWT.PUSH), text);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Text text(Composite parent, String name) {
        Text text = wide(named(new Text(parent, SWT.BORDER), name));
        // After the Tab key, typing replaces the value. A click then places the caret as usual.
        text.addListener(SWT.FocusIn, event -> text.selectAll());
        text.addListener(SWT.FocusOut, event -> text.clearSelection());
        return text;
    }

    /** A text of several lines, which the Tab key leaves. */
    public static Text lines(Composite parent, String name, int count) {
        Text text = wide(named(new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), name));
        ((GridData) text.getLayoutData()).heightHint = count * text.getLineHeight();
        text.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return text;
    }

    /** Gives a control the name that a screen reader speaks. */
    public static <T extends Control> T named(T control, String name) {
        control.setData(NAME, name);
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = String.valueOf(control.getData(NAME))));
        return control;
    }

    /** Makes F1 lead to a topic of the manual, if the host has Help. */
    public static void help(Control control, String topic) {
        PlatformUI.getWorkbench().getHelpSystem().setHelp(control, "org.sonde.ui." + topic);
    }

    /** Runs an action on Enter, in place of the dialog's default button. */
    public static void onEnter(Control text, Runnable action) {
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                event.detail = SWT.TRAVERSE_NONE;
                action.run();
            }
        });
    }

    /** Shows a control, or hides it and frees its space. */
    public static void reveal(Control control, boolean shown) {
        GridData data = (GridData) control.getLayoutData();
        if (data.exclude == shown) {
            data.exclude = !shown;
            control.setVisible(shown);
            reflow(control);
        }
    }

    /** A column that scrolls when it is too tall. Its parent is the control to place. */
    public static Composite scrolled(Composite parent) {
        ScrolledComposite scroller = growing(new ScrolledComposite(parent, SWT.V_SCROLL), NARROW);
        Composite content = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().extendedMargins(0, 6, 0, 0).applyTo(content);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit(scroller));
        return content;
    }

    /** A part of a form that is closed at first, and filled when it is opened. */
    public static Control folded(Composite parent, String title, Consumer<Composite> filling) {
        ExpandableComposite section = wide(named(
                new ExpandableComposite(
                        parent, SWT.NONE, ExpandableComposite.TWISTIE | ExpandableComposite.FOCUS_TITLE),
                title));
        section.setText(title);
        // A theme gives it a band of its own colour.
        section.addListener(SWT.Paint, event -> {
            if (!section.getBackground().equals(parent.getBackground())) {
                section.setBackground(parent.getBackground());
            }
        });
        Composite content = grid(section, 1);
        content.setVisible(false);
        section.setClient(content);
        section.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> reflow(section)));
        whenShown(content, () -> filling.accept(content));
        return section;
    }

    /** Fills a hidden control when it is first shown: a form takes long enough to build that the user would notice. */
    public static void whenShown(Composite hidden, Runnable filling) {
        hidden.addListener(SWT.Show, new Listener() {
            @Override
            public void handleEvent(Event event) {
                hidden.removeListener(SWT.Show, this);
                UiThread.after(hidden, PAUSE_MILLISECONDS, () -> {
                    filling.run();
                    descendants(hidden).reduce((earlier, last) -> last).ifPresent(Widgets::reflow);
                });
            }
        });
    }

    /** A control and all that it holds, in the order of the Tab key. */
    public static Stream<Control> descendants(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Widgets::descendants)
                        : Stream.empty());
    }

    /** Lays out the surroundings of a control whose size has changed. */
    public static void reflow(Control changed) {
        changed.requestLayout();
        for (Composite outer = changed.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof ScrolledComposite scroller) {
                UiThread.later(scroller, () -> fit(scroller));
            }
        }
    }

    private static void fit(ScrolledComposite scroller) {
        scroller.setMinHeight(scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }
}
