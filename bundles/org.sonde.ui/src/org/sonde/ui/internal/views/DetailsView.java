package org.sonde.ui.internal.views;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.sonde.design.goal.Detail;
import org.sonde.report.DetailText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ViewState;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** The tables that explain the answer, side by side. */
public final class DetailsView extends StudyView {
    private List<Detail> shown = List.of();

    @Override
    protected Consumer<ViewState> createContent(Composite parent) {
        Label reason = Widgets.named(Widgets.paragraph(parent, ""), Messages.text("views.whyThereAre"));
        // Each table gets the width of its columns, and the view scrolls if they do not all fit.
        ScrolledComposite scroller = Widgets.growing(new ScrolledComposite(parent, SWT.H_SCROLL), 0);
        Composite tables = new Composite(scroller, SWT.NONE);
        scroller.setContent(tables);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        allowCopying();
        return viewState -> {
            List<Detail> details = viewState
                    .review()
                    .map(review -> DetailText.shown(review.study(), review.result()))
                    .orElse(List.of());
            Widgets.retext(
                    reason,
                    viewState.review().isEmpty() ? viewState.whyEmpty() : Messages.text("views.tablesExplainAnswer"));
            Widgets.reveal(reason, details.isEmpty());
            if (!details.equals(shown)) {
                shown = details;
                Stream.of(tables.getChildren()).forEach(Control::dispose);
                GridLayoutFactory.fillDefaults()
                        .numColumns(Math.max(1, details.size()))
                        .applyTo(tables);
                details.forEach(
                        detail -> Widgets.heading(tables, detail.title()).setToolTipText(detail.note()));
                details.forEach(detail -> createTable(tables, detail));
                scroller.setMinWidth(tables.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
                tables.layout(true, true);
            }
        };
    }

    private static void createTable(Composite parent, Detail detail) {
        DetailText text = DetailText.of(detail);
        Table table = Widgets.growing(
                Widgets.named(new Table(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION), detail.key()), 0);
        table.setHeaderVisible(true);
        Tables.allowCopying(table);
        table.setToolTipText(detail.note());
        for (int column = 0; column < text.header().size(); column++) {
            new TableColumn(table, text.numeric().test(column) ? SWT.RIGHT : SWT.LEFT)
                    .setText(text.header().get(column));
        }
        Tables.fill(table, text.rows());
        Stream.of(table.getColumns()).forEach(TableColumn::pack);
        ((GridData) table.getLayoutData()).widthHint =
                Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
        // GTK stretches the last column, which would carry its numbers to the far edge.
        new TableColumn(table, SWT.LEFT).setWidth(1);
    }
}
