package org.sonde.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** Tables of text. */
public final class Tables {
    private Tables() {}

    /** A small table with a header, whose columns share its width by their weights. */
    public static Table create(Composite parent, String name, int rows, List<String> header, int... weights) {
        Composite holder = Widgets.wide(new Composite(parent, SWT.NONE));
        Table table = Widgets.named(new Table(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION), name);
        table.setHeaderVisible(true);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        for (int i = 0; i < weights.length; i++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(header.get(i));
            layout.setColumnData(column, new ColumnWeightData(weights[i]));
        }
        ((GridData) holder.getLayoutData()).heightHint = (rows + 1) * table.getItemHeight() + 24;
        return table;
    }

    /** Sets the rows, and keeps the selection. */
    public static void fill(Table table, List<List<String>> rows) {
        table.setItemCount(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            table.getItem(row).setText(rows.get(row).toArray(String[]::new));
        }
    }
}
