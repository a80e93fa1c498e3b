package org.sonde.ui.internal.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostics;
import org.sonde.report.explore.QuestionRow;
import org.sonde.study.run.Snapshot;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.run.StudyFeed;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.views.StudyView;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** The study's questions and their answers, one under the other. The other views show the selected one. */
public final class QuestionsView extends StudyView {
    private List<QuestionRow> rows = List.of();
    private Optional<Snapshot> listed = Optional.empty();
    private String shown = "";
    private Runnable refresh = () -> {};

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        Table table = Tables.create(
                parent,
                Messages.text("explore.questions"),
                1,
                List.of(
                        Messages.text("explore.question"),
                        Messages.text("explore.asks"),
                        Messages.text("views.answer"),
                        Messages.text("explore.intervalColumn"),
                        Messages.text("explore.state"),
                        Messages.text("explore.assumes")),
                4,
                10,
                3,
                6,
                5,
                7);
        Widgets.growing(table.getParent(), 0);
        allowCopying();
        Composite bar = Widgets.grid(parent, 7);
        Runnable showButtons = createButtons(bar);
        Label reason = Widgets.named(Widgets.paragraph(bar, ""), Messages.text("views.whyThereAre"));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionIndex() >= 0) {
                shown = rows.get(table.getSelectionIndex()).name();
                StudyFeed.INSTANCE.turnTo(shown);
                refresh.run();
            }
        });
        table.addListener(SWT.DefaultSelection, event -> Questions.edit(parent.getShell(), shown));
        refresh = () -> {
            Tables.fill(table, Lists.map(rows, QuestionsView::cells));
            table.setSelection(Lists.map(rows, QuestionRow::name).indexOf(shown));
            showButtons.run();
        };
        Background listing = new Background(parent, Messages.text("explore.answering"));
        return viewState -> {
            Optional<JournalState> state =
                    viewState.journalState().filter(any -> viewState.unsaved().isEmpty());
            shown = state.map(JournalState::question).orElse("");
            Widgets.retext(
                    reason, state.isEmpty() || rows.isEmpty() && !viewState.current() ? viewState.whyEmpty() : "");
            Optional<Snapshot> whole = state.map(JournalState::whole);
            if (!whole.equals(listed) && (whole.isEmpty() || viewState.current())) {
                listed = whole;
                listing.follow(
                        () -> whole.flatMap(known -> new Diagnostics().attempt(() -> QuestionRow.of(known)))
                                .orElse(List.of()),
                        found -> {
                            rows = found;
                            refresh.run();
                        });
            }
            refresh.run();
        };
    }

    /** Returns what brings them up to date. */
    private Runnable createButtons(Composite bar) {
        Shell shell = bar.getShell();
        Button sequel = Widgets.button(
                bar,
                Messages.text("explore.risk"),
                () -> Questions.add(
                        shell,
                        edits ->
                                sequel() == QuestionRow.Sequel.RISK ? edits.riskOf(shown) : edits.predictionOf(shown)));
        GridDataFactory.swtDefaults().applyTo(sequel);
        List<Button> buttons = List.of(
                Widgets.button(bar, Messages.text("explore.add"), () -> Questions.addBlank(shell, shown)),
                Widgets.button(
                        bar, Messages.text("explore.copy"), () -> Questions.add(shell, edits -> edits.copy(shown))),
                Widgets.button(bar, Messages.text("explore.edit"), () -> Questions.edit(shell, shown)),
                Widgets.button(bar, Messages.text("explore.remove"), () -> Questions.remove(shell, shown)));
        return () -> {
            String label = sequel() == QuestionRow.Sequel.PREDICTION
                    ? Messages.text("explore.predict")
                    : Messages.text("explore.risk");
            sequel.setText(label);
            sequel.setData(Widgets.NAME, label);
            Widgets.reveal(sequel, sequel() != QuestionRow.Sequel.NONE);
            sequel.requestLayout();
            buttons.forEach(button -> button.setEnabled(!rows.isEmpty()));
        };
    }

    private QuestionRow.Sequel sequel() {
        return rows.stream()
                .filter(row -> row.name().equals(shown))
                .findFirst()
                .map(QuestionRow::next)
                .orElse(QuestionRow.Sequel.NONE);
    }

    private static List<String> cells(QuestionRow row) {
        return List.of(
                row.name().isEmpty() ? Messages.text("explore.goal") : row.name(),
                row.quantity(),
                row.answer(),
                row.interval(),
                (row.converged() ? Messages.text("explore.converged") : Messages.text("explore.notConverged"))
                        + (row.verdict().isEmpty() ? "" : ", " + row.verdict()),
                row.assumes());
    }
}
