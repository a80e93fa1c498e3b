package org.sonde.ui.internal.widgets;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows the whole text of some feedback, on as many lines as it needs. */
public final class Notice {
    private final Composite row;
    private final Label icon;
    private final Label text;

    public Notice(Composite parent, String name) {
        row = Widgets.grid(parent, 2);
        icon = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(4, 1)
                .applyTo(icon);
        text = Widgets.named(Widgets.paragraph(row, ""), name);
        show(Feedback.NONE);
    }

    public void show(Feedback feedback) {
        icon.setImage(JFaceResources.getImage(
                switch (feedback.level()) {
                    case NOTE, PROMPT -> Dialog.DLG_IMG_MESSAGE_INFO;
                    case WARNING -> Dialog.DLG_IMG_MESSAGE_WARNING;
                    case ERROR -> Dialog.DLG_IMG_MESSAGE_ERROR;
                }));
        Widgets.retext(text, feedback.text());
        Widgets.reveal(row, !feedback.text().isEmpty());
    }
}
