package org.sonde.ui.internal.form;

import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.sonde.study.file.NamedTable;
import org.sonde.study.table.TablePreview;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Tables;
import org.sonde.ui.internal.widgets.Widgets;

/** A table as the study reads it, with what was left out. */
final class TableDialog extends Dialog {
    private final StudyText study;
    private final String name;
    private final boolean asking;

    private TableDialog(Shell parent, StudyText study, String name, boolean asking) {
        super(parent);
        this.study = study;
        this.name = name;
        this.asking = asking;
    }

    /** {@code name} is that of the table's file, as the study has it. */
    static void show(Shell parent, StudyText study, String name) {
        new TableDialog(parent, study, name, false).open();
    }

    /** The same, and asks whether to use the table. */
    static boolean accepts(Shell parent, StudyText study, String name) {
        return new TableDialog(parent, study, name, true).open() == OK;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.text("form.previewTitle", name));
        Widgets.help(shell, "preview");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(680, 420).applyTo(area);
        Notice notes = new Notice(area, Messages.text("form.aboutTable"));
        notes.show(Feedback.note(Messages.text("form.readingTable")));
        Table table = Widgets.growing(
                Widgets.named(
                        new Table(area, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION), Messages.text("form.table")),
                0);
        table.setHeaderVisible(true);
        Tables.allowCopying(table);
        new Background(area, Messages.text("form.readingTable"))
                .request(0, () -> NamedTable.preview(study, name), (TablePreview preview) -> {
                    String text = String.join("\n", preview.notes());
                    notes.show(preview.readable() ? Feedback.note(text) : Feedback.error(text));
                    preview.header()
                            .forEach(title -> new TableColumn(table, SWT.RIGHT).setText(Widgets.literal(title)));
                    Tables.fill(table, preview.rows());
                    Stream.of(table.getColumns()).forEach(TableColumn::pack);
                    // GTK stretches the last column, which would carry its numbers to the far edge.
                    new TableColumn(table, SWT.LEFT).setWidth(1);
                });
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(
                parent,
                IDialogConstants.OK_ID,
                asking ? Messages.text("form.useTable") : IDialogConstants.CLOSE_LABEL,
                true);
        if (asking) {
            createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        }
    }
}
