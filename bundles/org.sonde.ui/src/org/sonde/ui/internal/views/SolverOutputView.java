package org.sonde.ui.internal.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.Run;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.FolderViewer;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Widgets;

/** What the solver is writing, or wrote in one run. */
public final class SolverOutputView extends StudyView {
    /** Runs are numbered from 1. */
    private static final int LATEST = 0;

    private int pinned = LATEST;
    private Optional<ViewState> viewState = Optional.empty();
    private Runnable refresh = () -> {};

    /** Shows one run, and stops following the latest. */
    void pin(int run) {
        pinned = run;
        refresh.run();
    }

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        Composite tools = Widgets.grid(parent, 4);
        Choice<Integer> runs = new Choice<>(
                tools,
                Messages.text("views.run3"),
                number -> number == LATEST ? Messages.text("views.latestRun") : Messages.text("views.run4", number),
                this::pin);
        runs.control().setToolTipText(Messages.text("views.anotherRunDouble"));
        FolderViewer viewer = new FolderViewer(parent, tools);
        Notice notice = new Notice(parent, Messages.text("views.aboutRun"));
        refresh = () -> {
            Optional<JournalState> journalState = viewState.flatMap(ViewState::journalState);
            Optional<Run> run = journalState.flatMap(known -> known.runs().stream()
                    .filter(each -> pinned == LATEST || each.number() == pinned)
                    .reduce((earlier, later) -> later));
            Optional<Path> folder =
                    run.flatMap(known -> journalState.orElseThrow().snapshot().folderOf(known));
            runs.show(List.of(LATEST), pinned);
            viewer.show(folder);
            notice.show(run.map(known -> about(known, folder))
                    .orElse(Feedback.note(
                            journalState.isPresent()
                                    ? Messages.text("views.noRunHasBeen")
                                    : viewState.orElseThrow().message())));
        };
        return next -> {
            pinned = viewState.flatMap(ViewState::file).equals(next.file()) ? pinned : LATEST;
            viewState = Optional.of(next);
            refresh.run();
        };
    }

    private static Feedback about(Run run, Optional<Path> folder) {
        if (run.state() == Run.State.FAILED) {
            return Feedback.warning(Messages.text("views.runGaveNo", run.number(), run.cause()));
        }
        return run.state() == Run.State.PENDING
                        || folder.filter(Files::isDirectory).isPresent()
                ? Feedback.NONE
                : Feedback.note(Messages.text("views.runHasNo", run.number()));
    }
}
