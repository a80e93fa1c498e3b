package org.sonde.ui.internal.wizard;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sonde.study.file.Checked;
import org.sonde.ui.internal.form.GoalForm;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** The question, and what may be spent on it. */
final class GoalPage extends CheckedPage {
    private boolean runNow = true;

    GoalPage(Wiring wiring) {
        super("Goal", "Say what you want to know, and how many runs it may take.", wiring);
    }

    @Override
    void createContent(Composite parent) {
        Button run = Widgets.named(new Button(parent, SWT.CHECK), "Run on Finish");
        run.setText("Run the study on Finish");
        run.setSelection(runNow);
        run.addListener(SWT.Selection, event -> runNow = run.getSelection());
        GoalForm.create(parent, wiring.draft());
        Control[] rows = parent.getChildren();
        run.moveAbove(rows[rows.length - 1]);
    }

    boolean runNow() {
        return runNow;
    }

    @Override
    Supplier<Feedback> check(NewStudy newStudy) {
        return () -> {
            Checked checked = newStudy.check();
            return Feedback.of(Feedback.Level.WARNING, checked.warnings())
                    .or(Feedback.note(checked.plan().goal().quantity() + ", from at most "
                            + checked.plan().strategy().budget() + " runs."
                            + (checked.plan().strategy().stopWhenConverged()
                                    ? " Sonde stops sooner if the answer is precise enough."
                                    : "")));
        };
    }
}
