package org.sonde.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.study.run.Runner;
import org.sonde.ui.internal.ExplorePerspective;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.preferences.Preferences;
import org.sonde.ui.internal.run.EarlierRuns;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.run.ReportJob;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.run.StudyJob;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.views.StudyView;
import org.sonde.ui.internal.widgets.Actions;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Run, Stop and Resume, the check by fresh runs, the report and the wiring. */
final class RunBar {
    private static final int PERIOD = 250;

    private final IEditorPart editor;
    private final Path file;
    private final Button run;
    private final Button stop;
    private final Button verify;
    private final Button export;
    private final Button wiring;
    private final Button update;
    private final Label state;
    private Optional<ViewState> viewState = Optional.empty();

    RunBar(Composite parent, IEditorPart editor, Path file) {
        this.editor = editor;
        this.file = file;
        Composite row = Widgets.grid(parent, 7);
        row.setLayout(RowLayoutFactory.swtDefaults().margins(2, 2).create());
        Widgets.wide(row);
        run = Widgets.button(row, Messages.text("editor.run"), () -> run(Optional.empty()));
        run.setToolTipText(Messages.text("editor.saveStudyRun"));
        stop = Widgets.button(row, Messages.text("editor.stop"), this::stop);
        stop.setToolTipText(Messages.text("editor.endSolverFinished"));
        verify = Widgets.button(row, Messages.text("editor.verify"), this::verify);
        verify.setToolTipText(Messages.text("editor.checkAnswerRuns"));
        Widgets.button(row, Messages.text("editor.report"), this::report)
                .setToolTipText(Messages.text("editor.writeOneHtml"));
        export = Widgets.button(row, Messages.text("editor.exportModel"), this::export);
        export.setToolTipText(Messages.text("editor.exportAbout"));
        wiring = Widgets.button(row, Messages.text("editor.wiring"), this::rewire);
        wiring.setToolTipText(Messages.text("editor.makeInputsOutputs"));

        Widgets.button(
                        row,
                        Messages.text("editor.explore"),
                        () -> ExplorePerspective.show(editor.getSite().getPage(), true))
                .setToolTipText(Messages.text("editor.exploreAbout"));
        Composite below = Widgets.grid(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(5, 0).applyTo(below);
        update = Widgets.button(below, Messages.text("editor.update"), this::update);
        update.setToolTipText(Messages.text("editor.updateAbout"));
        GridDataFactory.swtDefaults().applyTo(update);
        state = Widgets.named(Widgets.paragraph(below, ""), Messages.text("editor.state"));
        StudyFeed.INSTANCE.listen(row, next -> {
            viewState = Optional.of(next)
                    .filter(ours -> ours.file().equals(Optional.of(file)))
                    .or(() -> viewState);
            refresh();
        });
        UiThread.repeat(row, PERIOD, this::refresh);
    }

    void run(Optional<EarlierRuns.Decision> decided) {
        start(() -> StudyJob.start(file, decided));
    }

    void update() {
        start(() -> StudyJob.update(file, Optional.empty()));
    }

    void verify() {
        InputDialog dialog = new InputDialog(
                state.getShell(),
                Messages.text("editor.verify2"),
                Messages.text("editor.sondeMakesFresh"),
                Integer.toString(Runner.USUAL_CHECK_RUNS),
                typed -> typed.strip().matches("[1-9]\\d{0,8}")
                                && Integer.parseInt(typed.strip()) <= Runner.MOST_CHECK_RUNS
                        ? null
                        : Messages.text("editor.giveWholeNumber", Runner.MOST_CHECK_RUNS));
        if (dialog.open() == Window.OK) {
            start(() -> StudyJob.verify(file, Integer.parseInt(dialog.getValue().strip())));
        }
    }

    private void start(Runnable job) {
        if (save()) {
            job.run();
            show(Ids.ESTIMATE_VIEW);
            if (!ExplorePerspective.isShown(editor.getSite().getPage())) {
                show(Ids.RUNS_VIEW);
            }
            refresh();
        }
    }

    void stop() {
        StudyJob.of(file).ifPresent(Job::cancel);
    }

    void report() {
        if (save()) {
            new ReportJob(
                            file,
                            report -> UiThread.later(state, () -> {
                                editor.getEditorSite()
                                        .getActionBars()
                                        .getStatusLineManager()
                                        .setMessage(Widgets.literal(Messages.text("editor.reportIs", report)));
                                if (Preferences.opensReport()) {
                                    Actions.openOnDesktop(state.getShell(), report);
                                }
                            }))
                    .schedule();
        }
    }

    void export() {
        if (save()) {
            new ExportDialog(state.getShell(), file).open();
        }
    }

    private void rewire() {
        try {
            editor.getSite().getPage().activate(editor);
            editor.getSite().getService(IHandlerService.class).executeCommand(Ids.WIRING_COMMAND, null);
        } catch (CommandException failure) {
            StatusManager.getManager()
                    .handle(Status.error(failure.getMessage(), failure), StatusManager.SHOW | StatusManager.LOG);
        }
    }

    /** Returns false if the study is not saved, or the user cancels. Another editor may hold a template or a table. */
    private boolean save() {
        editor.getSite().getPage().saveEditor(editor, false);
        return !editor.isDirty() && editor.getSite().getPage().saveAllEditors(true);
    }

    private void show(String view) {
        StudyFeed.INSTANCE.follow(file);
        StudyView.show(editor.getSite().getPage(), view);
    }

    private void refresh() {
        boolean running = StudyJob.of(file).isPresent();
        Optional<JournalState> begun = viewState
                .flatMap(ViewState::journalState)
                .filter(journalState -> !journalState.runs().isEmpty());
        Optional<Stop> finished = viewState
                .flatMap(ViewState::result)
                .flatMap(Result::stopped)
                .filter(why -> why != Stop.CANCELLED
                        && begun.filter(known -> known.hasOtherOpenQuestions()).isEmpty());
        String label = begun.isPresent() && finished.isEmpty() && !running
                ? Messages.text("editor.resume")
                : Messages.text("editor.run");
        if (!run.getText().equals(label)) {
            run.setText(label);
            run.requestLayout();
        }
        if (run.getEnabled() == running) {
            editor.getSite().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        }
        run.setEnabled(!running);
        wiring.setEnabled(!running);
        verify.setEnabled(!running && begun.isPresent());
        export.setEnabled(begun.isPresent());
        stop.setEnabled(running);
        List<String> stale = viewState.map(ViewState::stale).orElse(List.of());
        Widgets.reveal(update, !running && !stale.isEmpty());
        String count = begun.map(JournalState::spent).orElse(Messages.text("editor.noRunsYet"));
        String progress;
        if (running) {
            progress = StudyJob.of(file).flatMap(StudyJob::checking).orElse(Messages.text("editor.running", count));
        } else if (viewState.flatMap(ViewState::journalState).isEmpty()) {
            progress = "";
        } else if (begun.isEmpty()) {
            progress = Messages.text("editor.noRunsYet2");
        } else {
            progress =
                    (finished.isPresent() ? Messages.text("editor.finished") : Messages.text("editor.soFar")) + count;
        }
        Widgets.retext(state, stale.isEmpty() ? progress : stale.get(0) + (running ? " " + progress : ""));
    }
}
