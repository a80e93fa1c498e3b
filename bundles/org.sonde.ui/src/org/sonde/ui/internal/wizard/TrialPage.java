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
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** One run of the solver, and the outputs. */
final class TrialPage extends CheckedPage {
    private Optional<Trials> trials = Optional.empty();
    private NewStudy.Origin origin = NewStudy.Origin.NONE;
    private Runnable refresh = () -> {};

    TrialPage(Wiring wiring) {
        super("wizardTrial", "Trial run", "Run the solver once, and point at the results that matter.", wiring);
    }

    @Override
    void createContent(Composite parent) {
        Trials made = new Trials(parent, wiring, () -> refresh.run());
        trials = Optional.of(made);
        Composite row = Widgets.grid(parent, 3);
        Button run = Widgets.button(row, "Run the solver once", made::start);
        Button cancel = Widgets.button(row, "Cancel the run", made::cancel);
        run.setToolTipText("Each input has the value that the deck had, or else its median");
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
            return Feedback.prompt("Reading the solver's files…");
        }
        Feedback progress;
        if (outputs.isEmpty()) {
            progress = Feedback.prompt(
                    !wiring.newStudy().hasRules()
                            ? "Add the first output."
                            : made.succeeded()
                                    ? "The solver succeeded. Choose the file that holds your result, click the number, and name it."
                                    : "Run the solver once, to see what it writes.");
        } else {
            progress = Feedback.note(
                    made.succeeded()
                            ? outputs.stream()
                                    .flatMap(name -> made.value(name).map(value -> name + " = " + value).stream())
                                    .collect(Collectors.joining(", ", "The trial run gave: ", "."))
                            : "You may go on without a trial run.");
        }
        return trial.or(feedback).or(progress);
    }

    @Override
    Optional<Control> firstField(Control within) {
        return Widgets.descendants(within).filter(Button.class::isInstance).findFirst();
    }
}
