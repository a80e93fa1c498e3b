package org.sonde.ui.internal.widgets;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;

/** A value that is dragged or typed: a slider, and a field. They take two cells of their parent's grid. */
public final class NumberSlider {
    private static final int POSITIONS = 600;
    private static final int USUAL_STEPS = 60;
    private final Scale scale;
    private final Text field;
    private boolean showing;

    /** {@code dragged} gets the share of the way from the left end. Neither listener hears of {@link #show}. */
    public NumberSlider(Composite parent, String name, DoubleConsumer dragged, Consumer<String> typed) {
        scale = Widgets.wide(Widgets.named(new Scale(parent, SWT.HORIZONTAL), name));
        scale.setMaximum(POSITIONS);
        setSteps(USUAL_STEPS);
        scale.addListener(SWT.Selection, event -> dragged.accept(scale.getSelection() / (double) POSITIONS));
        // Scrolling a view must not change the values that pass under the pointer.
        scale.addListener(SWT.MouseWheel, event -> event.doit = false);
        field = Widgets.text(parent, name);
        field.addListener(SWT.Modify, event -> {
            if (!showing) {
                typed.accept(field.getText().strip());
            }
        });
    }

    public Text field() {
        return field;
    }

    /** How many presses of an arrow key lead from one end to the other. */
    public void setSteps(int steps) {
        scale.setIncrement(Math.max(1, POSITIONS / steps));
        scale.setPageIncrement(Math.max(POSITIONS / steps, POSITIONS / 10));
    }

    public void showShare(double share) {
        scale.setSelection((int) Math.round(share * POSITIONS));
    }

    public void showText(String text) {
        showing = true;
        field.setText(text);
        showing = false;
    }

    public void show(double share, String text) {
        showShare(share);
        showText(text);
    }
}
