package org.sonde.ui.internal.views;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.design.Run;
import org.sonde.options.text.Spelling;
import org.sonde.ui.internal.Ids;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.RunSelection;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.run.StudyJob;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.Actions;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** The runs, sorted by any column. */
public final class RunsView extends StudyView {
    private static final int RUNS_NAMED = 2;

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        RunsTable table = new RunsTable(parent);
        Label about = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.aboutRun"));
        IAction output = Actions.of(
                Messages.text("views.output"),
                Messages.text("views.showWhatSolver"),
                () -> table.selected()
                        .ifPresent(run -> show(getSite().getPage(), Ids.OUTPUT_VIEW)
                                .ifPresent(view -> ((SolverOutputView) view).pin(run.number()))));
        IAction folder = Actions.of(
                Messages.text("views.folder"),
                Messages.text("views.openSelectedRun"),
                () -> table.selectedFolder().ifPresent(path -> Actions.openOnDesktop(parent.getShell(), path)));
        IAction retry = Actions.of(
                Messages.text("views.retry"),
                Messages.text("views.retryAbout"),
                () -> StudyFeed.INSTANCE.file().ifPresent(StudyJob::retryFailed));
        MenuManager menu = Tables.allowCopying(table.control());
        menu.add(new Separator());
        for (IAction action : List.of(output, folder, retry)) {
            addTool(action);
            menu.add(action);
        }
        allowCopying();
        table.control().addListener(SWT.DefaultSelection, event -> output.run());
        Consumer<String> describe = otherwise -> {
            Optional<Path> path = table.selectedFolder().filter(Files::isDirectory);
            output.setEnabled(path.isPresent());
            folder.setEnabled(path.isPresent());
            String text = table.selected()
                    .map(run -> (Messages.text("views.run", run.number(), Spelling.of(run.state()), table.remark(run)))
                                    .strip()
                            + path.map(known -> Messages.text("views.filesAre", known))
                                    .orElse(""))
                    .orElse(otherwise);
            Widgets.retext(about, text);
            Widgets.reveal(about, !text.isEmpty());
        };
        table.control().addListener(SWT.Selection, event -> describe.accept(""));
        RunSelection.INSTANCE.listen(parent, whileVisible(parent, () -> {
            if (table.followSelection()) {
                table.control().showSelection();
                describe.accept("");
            }
        }));
        return viewState -> {
            retry.setEnabled(viewState
                    .journalState()
                    .filter(known -> known.runs().stream().anyMatch(run -> run.state() == Run.State.FAILED))
                    .isPresent());
            table.show(viewState.journalState(), viewState.statuses());
            describe.accept(viewState
                    .journalState()
                    .map(journalState -> journalState.runs().isEmpty()
                            ? Messages.text("views.noRunHas")
                            : underWay(viewState.statuses()))
                    .orElse(viewState.message()));
        };
    }

    /** The table has these in its last column, which is often out of sight. */
    private static String underWay(Map<Integer, String> statuses) {
        return statuses.entrySet().stream()
                        .limit(RUNS_NAMED)
                        .map(run -> Messages.text("views.run2", run.getKey(), run.getValue()))
                        .collect(Collectors.joining("\n"))
                + (statuses.size() > RUNS_NAMED ? Messages.text("views.selectAnotherRun") : "");
    }
}
