package org.sonde.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.VariablesForm;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** One run of the solver, and the outputs. */
final class TrialPage extends CheckedPage {
    private Optional<Trials> trials = Optional.empty();
    private NewStudy.Origin origin = NewStudy.Origin.NONE;
    private Runnable refresh = () -> {};

    TrialPage(Wiring wiring) {
        super("wizardTrial", Messages.text("wizard.trialRun"), Messages.text("wizard.runSolverOnce"), wiring);
    }

    @Override
    void createContent(Composite parent) {
        Trials made = new Trials(parent, wiring, () -> refresh.run());
        trials = Optional.of(made);
        Composite row = Widgets.grid(parent, 3);
        Button run = Widgets.button(row, Messages.text("wizard.runSolverOnce2"), made::start);
        Button cancel = Widgets.button(row, Messages.text("wizard.cancelRun"), made::cancel);
        run.setToolTipText(Messages.text("wizard.eachInputHas"));
        Composite signs = Widgets.grid(row, 3);
        Composite selecting = Widgets.growing(Widgets.grid(parent, 1), SWT.DEFAULT);
        OutputPanel outputs = new OutputPanel(selecting, wiring, made);
        new SuccessButtons(signs, outputs.viewer(), wiring);
        Composite listing = Widgets.grid(parent, 1);
        VariablesForm list = new VariablesForm(listing, wiring.draft(), StudyParts.OUTPUTS, wiring);
        refresh = () -> {
            run.setEnabled(!made.isRunning());
            cancel.setEnabled(made.isRunning());
            Widgets.reveal(selecting, wiring.newStudy().hasRules());
            signs.setVisible(wiring.newStudy().hasRules());
            Widgets.reveal(listing, !wiring.newStudy().hasRules());
            list.allowAdding(wiring.newStudy().outputOption().isEmpty());
            outputs.refresh();
            showFeedback();
        };
        wiring.draft().listen(parent, () -> {
            if (!origin.equals(wiring.newStudy().origin())) {
                origin = wiring.newStudy().origin();
                made.forget();
            }
            if (isCurrentPage()) {
                made.readAgain();
            }
            refresh.run();
        });
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        trials.filter(any -> visible).ifPresent(Trials::readAgain);
    }

    /** Whether a trial is running, or the last one failed. */
    boolean blocksFinish() {
        return trials.filter(made -> made.feedback().blocks()).isPresent();
    }

    @Override
    Supplier<Feedback> check(NewStudy newStudy) {
        return () -> {
            newStudy.executor(StudyParts.variables(newStudy.text()));
            return Feedback.NONE;
        };
    }

    @Override
    Feedback withOwnState(Feedback feedback) {
        Trials made = trials.orElseThrow();
        List<String> outputs = StudyParts.names(wiring.draft().text(), StudyParts.OUTPUTS);
        Feedback trial = made.feedback();
        if (trial.level() == Feedback.Level.WARNING && outputs.isEmpty()) {
            return Feedback.prompt(trial.text());
        }
        if (made.succeeded() && !made.isRead() && outputs.isEmpty()) {
            return Feedback.prompt(Messages.text("wizard.readingSolverFiles"));
        }
        Feedback progress;
        if (outputs.isEmpty()) {
            progress = Feedback.prompt(
                    !wiring.newStudy().hasRules()
                            ? Messages.text("wizard.addFirstOutput")
                            : made.succeeded()
                                    ? Messages.text("wizard.solverSucceededChoose")
                                    : Messages.text("wizard.runSolverOnceSee"));
        } else {
            progress = Feedback.note(
                    made.succeeded()
                            ? outputs.stream()
                                    .flatMap(name -> made.value(name).map(value -> name + " = " + value).stream())
                                    .collect(Collectors.joining(", ", Messages.text("wizard.trialRunGave"), "."))
                            : Messages.text("wizard.youMayGo"));
        }
        return trial.or(feedback).or(progress);
    }

    @Override
    Optional<Control> firstField(Control within) {
        return Widgets.descendants(within).filter(Button.class::isInstance).findFirst();
    }
}
