package org.sonde.ui.internal.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.Run;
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
    Consumer<ViewState> createContent(Composite parent) {
        Composite tools = Widgets.grid(parent, 4);
        Choice<Integer> runs =
                new Choice<>(tools, "Run", number -> number == LATEST ? "The latest run" : "Run " + number, this::pin);
        runs.control().setToolTipText("For another run, double-click it in the Runs view.");
        FolderViewer viewer = new FolderViewer(parent, tools);
        Notice notice = new Notice(parent, "About the run");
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
                                    ? "No run has been made yet."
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
            return Feedback.warning("Run " + run.number() + " gave no result. " + run.cause());
        }
        return run.state() == Run.State.PENDING
                        || folder.filter(Files::isDirectory).isPresent()
                ? Feedback.NONE
                : Feedback.note("Run " + run.number() + " has no files. A formula writes none.");
    }
}
