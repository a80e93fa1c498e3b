package org.sonde.ui.internal.wizard;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.Node;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Widgets;

/** Adds an output that is a formula of the inputs and the other outputs. It is hidden until it is needed. */
final class FormulaBar {
    private final Wiring wiring;
    private final Composite row;
    private final Text name;
    private final Text formula;
    private final Notice objection;

    FormulaBar(Composite parent, Wiring wiring) {
        this.wiring = wiring;
        row = Widgets.grid(parent, 4);
        name = Widgets.text(row, Messages.text("wizard.nameFormula"));
        name.setMessage(Messages.text("wizard.name"));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(name);
        Widgets.label(row, "=");
        formula = Widgets.text(row, Messages.text("wizard.formula"));
        formula.setMessage(Messages.text("wizard.formulaInputsOther"));
        Widgets.named(Widgets.button(row, Messages.text("wizard.add"), this::add), Messages.text("wizard.addFormula"));
        Widgets.onEnter(name, formula::setFocus);
        Widgets.onEnter(formula, this::add);
        objection = new Notice(parent, Messages.text("wizard.aboutFormula"));
        Widgets.reveal(row, false);
    }

    void open() {
        Widgets.reveal(row, true);
        name.setFocus();
    }

    private void add() {
        String output = name.getText().strip();
        objection.show(Feedback.of(() -> {
            if (output.isEmpty() || formula.getText().isBlank()) {
                return Feedback.prompt(Messages.text("wizard.giveNameFormula"));
            }
            StudyParts.input(Node.of(Map.of("name", output, "range", List.of(0, 1))));
            if (StudyParts.names(wiring.draft().text(), StudyParts.INPUTS).contains(output)) {
                return Feedback.error(Messages.text("wizard.nameTakenGive", output));
            }
            wiring.draft()
                    .edit(text -> text.with(
                            NewStudy.READ.then(output),
                            Node.of(Map.of("formula", formula.getText().strip()))));
            name.setText("");
            formula.setText("");
            Widgets.reveal(row, false);
            return Feedback.NONE;
        }));
    }
}
