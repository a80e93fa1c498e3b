package org.sonde.ui.internal.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.editor.StudyEditor;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.EarlierRuns;
import org.sonde.ui.internal.run.StudyJob;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;

/** The pages from the solver to the goal, over a new study or a saved one. */
abstract class StudyWizard extends Wizard {
    private static final int DISCARD = 1;
    private static final int SAVE = 2;

    final Wiring wiring;
    final GoalPage goal;
    private final TrialPage trial;
    private boolean whole;
    private boolean finished;

    StudyWizard(String title, boolean runOnFinish) throws IOException {
        wiring = new Wiring(Files.createTempDirectory("sonde-wizard"));
        trial = new TrialPage(wiring);
        goal = new GoalPage(wiring, runOnFinish);
        setWindowTitle(title);
        ResourceLocator.imageDescriptorFromBundle(Ids.BUNDLE, "icons/banner.png")
                .ifPresent(this::setDefaultPageImageDescriptor);
    }

    /** Writes the study, and returns the editor that has it. Refuses if it cannot. */
    abstract Optional<StudyEditor> save(NewStudy newStudy);

    @Override
    public void addPages() {
        List.of(new SolverPage(wiring), new InputsPage(wiring), trial, goal).forEach(this::addPage);
    }

    @Override
    public void createPageControls(Composite container) {
        wiring.attach(container);
        super.createPageControls(container);
        Background checking = new Background(container, Messages.text("wizard.checkingStudy"));
        wiring.draft().listen(container, () -> {
            Supplier<Feedback> check = goal.check(wiring.newStudy());
            checking.request(Background.WHILE_TYPING, () -> !Feedback.of(check).blocks(), valid -> {
                whole = valid;
                getContainer().updateButtons();
            });
        });
    }

    @Override
    public boolean canFinish() {
        return whole && !trial.blocksFinish();
    }

    @Override
    public final boolean performFinish() {
        return finished || finish(true);
    }

    @Override
    public final boolean performCancel() {
        if (finished || !wiring.hasWork()) {
            return true;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                getShell(),
                Messages.text("wizard.wiringNotSaved"),
                Messages.text("wizard.youCanSave"),
                SWT.NONE,
                Messages.text("wizard.keepEditing"),
                Messages.text("wizard.discard"),
                Messages.text("wizard.save"));
        return answer == DISCARD || answer == SAVE && finish(false);
    }

    private boolean finish(boolean complete) {
        NewStudy newStudy = wiring.newStudy();
        Feedback outcome = Feedback.of(() -> {
            if (complete) {
                inBackground(newStudy::check);
            }
            Optional<EarlierRuns.Decision> decided = complete
                            && newStudy.origin().isSaved()
                    ? inBackground(() -> EarlierRuns.find(newStudy.read())).map(EarlierRuns::ask)
                    : Optional.empty();
            if (decided.equals(Optional.of(EarlierRuns.Decision.UNDECIDED))) {
                return Feedback.prompt(Messages.text("wizard.nothingChanged"));
            }
            save(newStudy).ifPresent(editor -> {
                if (complete && goal.runNow()) {
                    editor.run(decided);
                } else if (decided.isPresent()) {
                    StudyJob.update(editor.file(), decided);
                }
            });
            return Feedback.NONE;
        });
        ((CheckedPage) getContainer().getCurrentPage()).showFailure(outcome);
        finished = !outcome.blocks();
        return finished;
    }

    /** Waits for some work that may refuse, while the window stays alive. */
    final <T> T inBackground(Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            getContainer().run(true, false, monitor -> result.set(work.get()));
            return Objects.requireNonNull(result.get());
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(wrapped);
        } catch (InterruptedException cannotBeCancelled) {
            throw new IllegalStateException(cannotBeCancelled);
        }
    }

    @Override
    public void dispose() {
        super.dispose();
        // The delay lets a cancelled trial's solver die first.
        Job.createSystem(Messages.text("wizard.removingWizardFiles"), (ICoreRunnable)
                        monitor -> FileUtils.deleteQuietly(wiring.staging().toFile()))
                .schedule(300);
    }
}
