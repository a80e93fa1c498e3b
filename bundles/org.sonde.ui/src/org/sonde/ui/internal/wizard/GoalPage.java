package org.sonde.ui.internal.wizard;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.study.file.Checked;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.GoalForm;
import org.sonde.ui.internal.form.LauncherForm;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** The question, and what may be spent on it. */
final class GoalPage extends CheckedPage {
    private boolean runNow;

    GoalPage(Wiring wiring, boolean runNow) {
        super("wizardGoal", Messages.text("wizard.goal"), Messages.text("wizard.sayWhatYou"), wiring);
        this.runNow = runNow;
    }

    @Override
    void createContent(Composite parent) {
        Button run = Widgets.named(new Button(parent, SWT.CHECK), Messages.text("wizard.runFinish"));
        run.setText(Messages.text("wizard.runStudyFinish"));
        run.setSelection(runNow);
        run.addListener(SWT.Selection, event -> runNow = run.getSelection());
        GoalForm.create(parent, wiring.draft());
        Control[] rows = parent.getChildren();
        run.moveAbove(rows[rows.length - 2]);
        Widgets.folded(
                parent, Messages.text("wizard.whereRunsGo"), content -> LauncherForm.create(content, wiring.draft()));
    }

    boolean runNow() {
        return runNow;
    }

    @Override
    Supplier<Feedback> check(NewStudy newStudy) {
        return () -> {
            Feedback feedback = Feedback.of(() -> summary(newStudy));
            if (feedback.blocks() && hasNewRow(newStudy.text())) {
                return Feedback.prompt(Messages.text("wizard.completeNewRow"));
            }
            if (!feedback.blocks()
                    || !Set.of("type", "output").containsAll(newStudy.text().keys(StudyParts.GOAL))) {
                return feedback;
            }
            List<String> keys = Contributed.GOAL.options(newStudy.text()).stream()
                    .map(Option::name)
                    .toList();
            if (keys.contains("measurements")) {
                return Feedback.prompt(Messages.text("wizard.chooseTableYour"));
            }
            if (StudyParts.items(newStudy.text(), StudyParts.OUTPUTS).stream()
                    .allMatch(output -> Route.of("along").in(output).isPresent())) {
                return Feedback.prompt(Messages.text("wizard.thisGoalNeeds"));
            }
            return keys.contains("above")
                    ? Feedback.prompt(Messages.text("wizard.giveLimitWhich"))
                    : keys.contains("minimize")
                            ? Feedback.prompt(Messages.text("wizard.chooseOutputMinimise"))
                            : feedback.asPrompt();
        };
    }

    /** Whether a table has a row with nothing in it but its output. */
    private static boolean hasNewRow(StudyText text) {
        return text.keys(StudyParts.GOAL).stream()
                .flatMap(key -> StudyParts.items(text, StudyParts.GOAL.then(key)).stream())
                .anyMatch(row ->
                        row instanceof Node.Mapping keys && keys.entries().size() < 2);
    }

    private static Feedback summary(NewStudy newStudy) {
        Checked checked = newStudy.check();
        return Feedback.of(Feedback.Level.WARNING, checked.warnings())
                .or(Feedback.note(Messages.text(
                        "wizard.fromMostRuns",
                        checked.plan().goal().quantity(),
                        checked.plan().strategy().budget(),
                        checked.plan().strategy().stopWhenConverged()
                                ? Messages.text("wizard.sondeStopsSooner")
                                : "")));
    }
}
