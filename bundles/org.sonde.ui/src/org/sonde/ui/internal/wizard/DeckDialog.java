package org.sonde.ui.internal.wizard;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.sonde.solver.wiring.Deck;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.TextPane;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Lets the user change the text of the wizard's copy of a deck. */
final class DeckDialog extends Dialog {
    private final String name;
    private final Deck deck;
    private final int firstLine;
    private String typed;

    private DeckDialog(Shell parent, String name, Deck deck, int firstLine) {
        super(parent);
        this.name = name;
        this.deck = deck;
        this.firstLine = firstLine;
        typed = deck.text();
    }

    /** Empty if the user cancels. */
    static Optional<Deck> edit(Shell parent, String name, Deck deck, int firstLine) {
        DeckDialog dialog = new DeckDialog(parent, name, deck, firstLine);
        return dialog.open() == OK ? Optional.of(deck.edited(dialog.typed)) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Messages.text("wizard.editTitle", name));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 460).applyTo(area);
        Composite tools = Widgets.grid(area, 2);
        Widgets.paragraph(tools, Messages.text("wizard.editAbout"));
        TextPane pane = new TextPane(area, tools, Messages.text("wizard.deckText"));
        Notice notice = new Notice(area, Messages.text("wizard.aboutDeck"));
        pane.show(typed);
        StyledText text = pane.control();
        text.setEditable(true);
        // A new line ends as the deck's own do.
        text.addVerifyListener(
                event -> event.text = event.text.replaceAll("\\R", deck.text().contains("\r\n") ? "\r\n" : "\n"));
        text.addListener(SWT.Modify, event -> {
            typed = text.getText();
            boolean fits = deck.charset().newEncoder().canEncode(typed);
            notice.show(fits ? Feedback.NONE : Feedback.error(Messages.text("wizard.cannotEncode", deck.charset())));
            Objects.requireNonNull(getButton(IDialogConstants.OK_ID)).setEnabled(fits);
        });
        UiThread.later(text, () -> {
            text.setCaretOffset(text.getOffsetAtLine(firstLine));
            text.setTopIndex(firstLine);
            text.setFocus();
        });
        return area;
    }
}
