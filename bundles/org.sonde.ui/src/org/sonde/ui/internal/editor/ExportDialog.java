package org.sonde.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.report.export.ModelExport;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.run.ExportJob;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Saving;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Asks in which form, and where, to export a study's model. */
final class ExportDialog extends Dialog {
    private final Path study;
    private ModelExport.Format format = ModelExport.Format.PYTHON;
    private String typed = "";

    ExportDialog(Shell parent, Path study) {
        super(parent);
        this.study = study;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.text("editor.exportTitle"));
        Widgets.help(shell, "export");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridData) area.getLayoutData()).widthHint = 620;
        Widgets.paragraph(area, Messages.text("editor.exportAbout"));
        Composite radios = Widgets.grid(area, 1);
        Composite row = Widgets.grid(area, 3);
        Widgets.label(row, Messages.text("editor.exportFile"));
        Text file = Widgets.text(row, Messages.text("editor.exportFile"));
        file.addListener(SWT.Modify, event -> typed = file.getText().strip());
        file.setText(new ModelExport(format, ModelExport.USUAL_PREFIX)
                .defaultFile(study)
                .toString());
        Widgets.button(
                row,
                Messages.text("form.browse"),
                () -> Saving.ask(
                                getShell(),
                                Messages.text("form.model"),
                                format.ending().substring(1))
                        .ifPresent(path -> file.setText(path.toString())));
        for (ModelExport.Format each : ModelExport.Format.values()) {
            String label = switch (each) {
                case PYTHON -> Messages.text("editor.exportPython");
                case C -> Messages.text("editor.exportC");
                case FMU -> Messages.text("editor.exportFmu");
            };
            Button radio = Widgets.named(new Button(radios, SWT.RADIO), label);
            radio.setText(label);
            radio.setSelection(each == format);
            radio.addListener(SWT.Selection, event -> {
                if (radio.getSelection()) {
                    file.setText(typed.replaceFirst("(?i)" + Pattern.quote(format.ending()) + "$", each.ending()));
                    format = each;
                }
            });
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        Objects.requireNonNull(getButton(IDialogConstants.OK_ID)).setText(Messages.text("editor.export"));
    }

    @Override
    protected void okPressed() {
        Shell window = getParentShell();
        Feedback outcome = Feedback.of(() -> {
            Path target =
                    ValueTypes.FILE.read(Messages.text("editor.exportFile"), new Node.Scalar(typed, Place.of(study)));
            if (!Files.exists(target)
                    || MessageDialog.openConfirm(
                            getShell(),
                            Messages.text("editor.exportTitle"),
                            Widgets.literal(Messages.text("editor.exportReplace", target)))) {
                new ExportJob(
                                study,
                                new ModelExport(format, ModelExport.USUAL_PREFIX),
                                target,
                                warnings -> UiThread.later(
                                        window,
                                        () -> MessageDialog.openInformation(
                                                window,
                                                Messages.text("editor.exportTitle"),
                                                Widgets.literal((Messages.text("editor.exported", target) + "\n\n"
                                                                + String.join("\n", warnings))
                                                        .strip()))))
                        .schedule();
                close();
            }
            return Feedback.NONE;
        });
        if (outcome.blocks()) {
            MessageDialog.openError(getShell(), Messages.text("editor.exportTitle"), Widgets.literal(outcome.text()));
        }
    }
}
