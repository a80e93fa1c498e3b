package org.sonde.ui.internal.wizard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.Node;
import org.sonde.options.text.Decimals;
import org.sonde.solver.wiring.NumberSpan;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Names the number that is selected in a text. */
final class NamingBar {
    /** Where numbers come from, and what naming one does. */
    interface Target {
        Optional<NumberSpan> numberAt(int start, int end);

        /** The names that the other kind of variable has taken. */
        List<String> taken();

        /** Adds at most one control to the bar. {@code changed} is to be called when its value has changed. */
        void addControl(Composite row, Runnable changed);

        /** What the bar says of a selected number. */
        default String describe(NumberSpan number) {
            return Messages.text("wizard.selected", Decimals.exact(number.value()));
        }

        /** Names the number. Throws if the name is not allowed. */
        void name(NumberSpan number, String name, String unit);
    }

    private final StyledText text;
    private final Target target;
    private final Label selected;
    private final Text name;
    private final Text unit;
    private final Button confirm;
    private final Notice objection;

    NamingBar(Composite parent, StyledText text, String action, Target target) {
        this.text = text;
        this.target = target;
        Composite row = Widgets.grid(parent, 7);
        selected = Widgets.named(Widgets.paragraph(row, ""), Messages.text("wizard.selected2"));
        target.addControl(row, () -> UiThread.later(row, this::update));
        Widgets.label(row, Messages.text("wizard.name"));
        name = field(row, Messages.text("wizard.name"), 110);
        Widgets.label(row, Messages.text("wizard.unit"));
        unit = field(row, Messages.text("wizard.unit"), 44);
        confirm = Widgets.button(row, action, this::confirm);
        objection = new Notice(parent, Messages.text("wizard.aboutName"));
        name.addListener(SWT.Modify, event -> update());
        // The caret moves before the selection does.
        text.addCaretListener(event -> UiThread.later(text, this::update));
        text.addListener(SWT.Modify, event -> UiThread.later(text, this::update));
        text.addListener(SWT.Selection, event -> update());
        text.addListener(SWT.MouseUp, event -> take());
        Widgets.onEnter(text, this::take);
        update();
    }

    /** Selects the whole number that the caret touches, and lets the user type its name. */
    private void take() {
        touched().ifPresent(number -> {
            text.setSelectionRange(number.start(), number.end() - number.start());
            update();
            name.setFocus();
        });
    }

    private Text field(Composite row, String label, int width) {
        Text field = Widgets.text(row, label);
        GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(field);
        Widgets.onEnter(field, this::confirm);
        return field;
    }

    /** A caret that is only next to a number has selected nothing. */
    private Optional<NumberSpan> number() {
        return touched().filter(any -> text.getSelectionCount() > 0);
    }

    private Optional<NumberSpan> touched() {
        return target.numberAt(text.getSelection().x, text.getSelection().y);
    }

    private void update() {
        Optional<NumberSpan> number = number();
        Widgets.retext(selected, number.map(target::describe).orElse(Messages.text("wizard.clickNumberAbove")));
        Feedback feedback = Feedback.of(() -> judge(name.getText().strip()));
        objection.show(feedback);
        confirm.setEnabled(number.isPresent() && !feedback.blocks());
    }

    private Feedback judge(String wanted) {
        if (wanted.isEmpty()) {
            return Feedback.prompt("");
        }
        StudyParts.input(Node.of(Map.of("name", wanted, "range", List.of(0, 1))));
        return target.taken().contains(wanted)
                ? Feedback.error(Messages.text("wizard.nameTakenGive", wanted))
                : Feedback.NONE;
    }

    private void confirm() {
        update();
        if (confirm.getEnabled()) {
            objection.show(Feedback.of(() -> {
                target.name(number().orElseThrow(), name.getText().strip(), unit.getText());
                name.setText("");
                unit.setText("");
                return Feedback.NONE;
            }));
        }
    }
}
