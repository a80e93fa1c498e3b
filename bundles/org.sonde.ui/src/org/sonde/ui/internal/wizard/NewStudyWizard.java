package org.sonde.ui.internal.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.StudyResources;
import org.sonde.ui.internal.editor.StudyEditor;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;

/** From a deck and a command, or from an example, to a running study. */
public final class NewStudyWizard extends Wizard implements INewWizard {

    private final Wiring wiring;
    private final StartPage start;
    private final TrialPage trial;
    private final GoalPage goal;
    private boolean whole;
    private boolean written;

    public NewStudyWizard() throws IOException {
        this(Optional.empty());
    }

    /** Starts with the example of that name chosen. */
    public NewStudyWizard(Optional<String> example) throws IOException {
        wiring = new Wiring(Files.createTempDirectory("sonde-wizard"));
        start = new StartPage(wiring, example);
        trial = new TrialPage(wiring);
        goal = new GoalPage(wiring);
        setWindowTitle("New Study");

        ResourceLocator.imageDescriptorFromBundle(Ids.BUNDLE, "icons/banner.png")
                .ifPresent(this::setDefaultPageImageDescriptor);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        // A study has a folder of its own, whatever is selected.
    }

    @Override
    public void addPages() {
        List.of(start, new SolverPage(wiring), new InputsPage(wiring), trial, goal)
                .forEach(this::addPage);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        Control owner = start.getControl();
        // Users press Escape by habit, and it would discard their work. Cancel still closes the wizard.
        getShell()
                .addListener(
                        SWT.Traverse,
                        event -> event.doit &= event.detail != SWT.TRAVERSE_ESCAPE
                                || getContainer().getCurrentPage() == start);
        Background checking = new Background(owner, "Checking the study");
        wiring.draft().listen(owner, () -> {
            Supplier<Feedback> check = goal.check(wiring.newStudy());
            checking.request(Background.WHILE_TYPING, () -> !Feedback.of(check).blocks(), valid -> {
                whole = valid;
                getContainer().updateButtons();
            });
        });
    }

    @Override
    public boolean canFinish() {
        return whole && start.isPageComplete() && !trial.blocksFinish();
    }

    @Override
    public boolean performFinish() {
        if (written || start.file().isEmpty()) {
            return written;
        }
        NewStudy newStudy = wiring.newStudy();
        Path file = start.file().orElseThrow();
        Map<Path, Charset> templates = new ConcurrentHashMap<>();
        AtomicReference<Feedback> outcome = new AtomicReference<>(Feedback.NONE);
        try {
            getContainer()
                    .run(
                            true,
                            false,
                            monitor -> outcome.set(Feedback.of(() -> {
                                templates.putAll(StudyWriter.write(newStudy, file));
                                return Feedback.NONE;
                            })));
            Feedback feedback = Objects.requireNonNull(outcome.get());
            ((CheckedPage) getContainer().getCurrentPage()).showFailure(feedback);
            written = !feedback.blocks();
            if (written) {
                IEditorPart editor = StudyResources.open(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
                StudyResources.declareEncodings(templates);
                if (goal.runNow() && editor instanceof StudyEditor study) {
                    study.run();
                }
            }
        } catch (CoreException | InvocationTargetException failure) {
            StatusManager.getManager()
                    .handle(
                            Status.error(
                                    written
                                            ? "The study is in " + file + ", but cannot be opened."
                                            : "The study cannot be written.",
                                    failure),
                            StatusManager.SHOW | StatusManager.LOG);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
        }
        return written;
    }

    @Override
    public void dispose() {
        super.dispose();
        // The delay lets a cancelled trial's solver die first.
        Job.createSystem("Removing the wizard's files", (ICoreRunnable)
                        monitor -> FileUtils.deleteQuietly(wiring.staging().toFile()))
                .schedule(300);
    }
}
