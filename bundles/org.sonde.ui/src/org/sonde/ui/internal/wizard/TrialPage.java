package org.sonde.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sonde.numerics.dense.Lists;
import org.sonde.study.file.StudyParts;
import org.sonde.ui.internal.form.OptionRows;
import org.sonde.ui.internal.form.VariablesForm;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** One run of the solver, and the outputs. */
final class TrialPage extends CheckedPage {
    private Optional<Trials> trials = Optional.empty();
    private NewStudy.Origin origin = NewStudy.Origin.NONE;
    private Runnable refresh = () -> {};
    private Runnable showFinished = () -> {};
    private Runnable useLatest = () -> {};

    TrialPage(Wiring wiring) {
        super("wizardTrial", Messages.text("wizard.trialRun"), Messages.text("wizard.runSolverOnce"), wiring);
    }

    @Override
    void createContent(Composite parent) {
        Trials made = new Trials(parent, wiring, () -> refresh.run());
        trials = Optional.of(made);
        offerFinishedRuns(parent, made);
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
            showFinished.run();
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

    /** A saved study starts with the files of its latest run, so that a new output takes no trial. */
    private void offerFinishedRuns(Composite parent, Trials made) {
        Composite row = OptionRows.row(parent, Messages.text("wizard.finishedRun"), 2);
        Choice<Optional<FinishedRun>> runs = new Choice<>(
                row,
                Messages.text("wizard.finishedRun"),
                run -> run.map(known -> Messages.text("views.run4", known.number()))
                        .orElse(Messages.text("wizard.trialRun")),
                run -> run.ifPresent(made::use));
        Widgets.reveal(row, false);
        NewStudy study = wiring.newStudy();
        if (study.origin().isSaved() && study.hasRules()) {
            new Background(row, Messages.text("wizard.readingSolverFiles"))
                    .request(0, () -> FinishedRun.of(study.text().file()), found -> {
                        Widgets.reveal(row, !found.isEmpty());
                        showFinished = () -> runs.show(
                                Lists.map(found, Optional::of),
                                found.stream()
                                        .filter(run -> made.folder().equals(Optional.of(run.folder())))
                                        .findFirst());
                        useLatest = () -> found.stream()
                                .findFirst()
                                .filter(any -> isCurrentPage() && made.folder().isEmpty())
                                .ifPresent(made::use);
                        useLatest.run();
                    });
        }
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        trials.filter(any -> visible).ifPresent(Trials::readAgain);
        UiThread.later(getControl(), () -> useLatest.run());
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
