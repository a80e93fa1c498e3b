package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sonde.options.Field;
import org.sonde.options.Option;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.messages.Words;
import org.sonde.ui.internal.widgets.Widgets;

/** A table of fields with a row for each group of keys, and buttons that add and remove rows. */
final class RowTable {
    /**
     * What the table is called.
     *
     * @param scope of its columns' {@link Words}
     * @param item the name of one row
     */
    record Texts(String scope, String title, String item, String help) {}

    private RowTable() {}

    static void create(Composite parent, Draft draft, Texts texts, List<Option<?>> members, Rows rows) {
        Composite top = OptionRows.row(parent, texts.title(), 3);
        Widgets.named(
                Widgets.button(top, Messages.text("form.add2"), rows::add), Messages.text("form.add3", texts.title()));
        Widgets.paragraph(top, texts.help());
        List<Option<?>> columns =
                members.stream().filter(member -> !member.rare()).toList();
        List<Option<?>> rare = members.stream().filter(Option::rare).toList();
        new Rebuilt<>(parent, draft, rows::count, (holder, count) -> {
            if (count > 0) {
                cells(holder, new FieldControls(draft), texts, columns, rows);
            }
            if (count > 0 && !rare.isEmpty()) {
                Widgets.folded(holder, Messages.text("form.more2", texts.title().toLowerCase(Locale.ROOT)), content -> {
                    for (int row = 0; row < count; row++) {
                        int index = row;
                        Widgets.heading(content, texts.item() + " " + (row + 1));
                        new OptionRows(content, draft, texts.scope(), key -> rows.slot(index, key))
                                .add(rare, any -> true);
                    }
                });
            }
        });
    }

    private static void cells(
            Composite parent, FieldControls controls, Texts texts, List<Option<?>> columns, Rows rows) {
        Composite grid = Widgets.grid(parent, columns.size() + 1);
        ((GridLayout) grid.getLayout()).verticalSpacing = 2;
        ((GridData) grid.getLayoutData()).horizontalIndent = OptionRows.INDENT;
        for (Option<?> column : columns) {
            Widgets.paragraph(grid, Words.label(texts.scope(), column))
                    .setToolTipText(Words.help(texts.scope(), column));
        }
        Widgets.label(grid, "");
        for (int row = 0; row < rows.count(); row++) {
            int index = row;
            String name = texts.item() + " " + (row + 1);
            for (Option<?> column : columns) {
                Control cell = controls.oneLine(
                        grid,
                        name + ": " + Words.label(texts.scope(), column),
                        column,
                        rows.slot(row, Route.of(column.name())));

                // A command needs more room than a name or a number.
                ((GridData) cell.getLayoutData()).widthHint *=
                        column.type().field().kind() == Field.Kind.WORDS ? 4 : 1;
            }
            Widgets.named(
                    Widgets.button(grid, Messages.text("form.remove"), () -> rows.remove(index)),
                    Messages.text("form.remove2", name));
        }
    }
}
