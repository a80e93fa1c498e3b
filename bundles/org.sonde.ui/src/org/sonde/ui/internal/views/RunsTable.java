package org.sonde.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.sonde.design.Run;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.report.RunStory;
import org.sonde.report.RunTable;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.JournalState;
import org.sonde.ui.internal.run.RunSelection;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** A table that makes only the rows on screen, so that thousands of runs cost no more than ten. */
final class RunsTable {
    private final Table table;
    private Optional<JournalState> journalState = Optional.empty();
    private List<String> header = List.of();
    private List<Run> rows = List.of();
    private Map<Integer, String> statuses = Map.of();
    private int sortColumn;
    private boolean descending = true;

    RunsTable(Composite parent) {
        table = Widgets.growing(
                Widgets.named(
                        new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL),
                        Messages.text("views.runs")),
                0);
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> RunSelection.INSTANCE.select(selectedNumbers()));
        table.addListener(
                SWT.SetData,
                event -> row(event.index)
                        .ifPresent(run -> ((TableItem) event.item)
                                .setText(IntStream.range(0, header.size())
                                        .mapToObj(
                                                column -> cells().orElseThrow().text(run, column))
                                        .toArray(String[]::new))));
        // A new theme resets the colours of each row, after which SWT takes a cleared row for a filled one.
        Listener restyled = event -> {
            if (table.equals(event.widget)) {
                UiThread.later(table, table::clearAll);
            }
        };
        Display display = table.getDisplay();
        display.addListener(SWT.Skin, restyled);
        table.addListener(SWT.Dispose, event -> display.removeListener(SWT.Skin, restyled));
    }

    Table control() {
        return table;
    }

    Optional<Run> selected() {
        return row(table.getSelectionIndex());
    }

    /** GTK also asks for rows that are being removed. */
    private Optional<Run> row(int index) {
        return index >= 0 && index < rows.size() && journalState.isPresent()
                ? Optional.of(rows.get(index))
                : Optional.empty();
    }

    /** Why a run failed, or where it is. */
    String remark(Run run) {
        return cells().map(cells -> cells.text(run, header.size() - 1)).orElse("");
    }

    Optional<Path> selectedFolder() {
        return selected()
                .flatMap(run -> journalState.flatMap(known -> known.snapshot().folderOf(run)));
    }

    void show(Optional<JournalState> next, Map<Integer, String> moved) {
        if (!next.equals(journalState) || !moved.equals(statuses)) {
            statuses = moved;
            journalState = next;
            List<String> titles = cells().map(RunTable::header).orElse(header);
            if (!titles.equals(header)) {
                createColumns(titles);
            }
            sort();
        }
    }

    private Optional<RunTable> cells() {
        return journalState.map(known -> new RunTable(
                known.study().variables(),
                known.snapshot().kept(),
                statuses,
                Optional.of(new RunStory(known.snapshot()))));
    }

    private void createColumns(List<String> titles) {
        // The rows that are about to go have other columns.
        rows = List.of();
        Tables.setRowCount(table, 0);
        header = titles;
        sortColumn = 0;
        descending = true;
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        GC measure = new GC(table);
        for (int i = 0; i < titles.size(); i++) {
            int index = i;
            boolean numeric = cells().orElseThrow().isNumeric(i);
            TableColumn column = new TableColumn(table, numeric ? SWT.RIGHT : SWT.LEFT);
            column.setText(Widgets.literal(titles.get(i)));
            String widest = i == 0
                    ? "0000"
                    : i == 1
                            ? Messages.text("views.failedKept")
                            : i == titles.size() - 1
                                    ? "0".repeat(60)
                                    : i == titles.size() - 2 ? "0".repeat(24) : "-0.0000000";
            column.setWidth(Math.max(measure.stringExtent(titles.get(i)).x + 36, measure.stringExtent(widest).x + 16));
            column.addListener(SWT.Selection, event -> {
                descending = sortColumn == index && !descending;
                sortColumn = index;
                sort();
            });
        }
        measure.dispose();
    }

    private Set<Integer> selectedNumbers() {
        return IntStream.of(table.getSelectionIndices())
                .boxed()
                .flatMap(index -> row(index).stream())
                .map(Run::number)
                .collect(Collectors.toSet());
    }

    /** Selects the rows of the runs that are selected elsewhere. Returns whether that was a change. */
    boolean followSelection() {
        Set<Integer> wanted = RunSelection.INSTANCE.numbers();
        if (wanted.equals(selectedNumbers())) {
            return false;
        }
        table.deselectAll();
        table.select(Ranks.where(
                rows.size(), index -> wanted.contains(rows.get(index).number())));
        return true;
    }

    private void sort() {
        rows = cells().map(cells -> journalState.orElseThrow().runs().stream()
                        .sorted(descending ? cells.order(sortColumn).reversed() : cells.order(sortColumn))
                        .toList())
                .orElse(List.of());
        Tables.setRowCount(table, rows.size());
        table.clearAll();
        followSelection();
        if (!header.isEmpty()) {
            table.setSortColumn(table.getColumn(sortColumn));
            table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        }
    }
}
