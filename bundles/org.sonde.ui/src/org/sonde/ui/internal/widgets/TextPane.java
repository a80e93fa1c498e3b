package org.sonde.ui.internal.widgets;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.sonde.ui.internal.messages.Messages;

/** A file's text, to read, search and select in. */
public final class TextPane {
    private final StyledText text;
    private String content = "";

    /** The search field goes in {@code tools}. */
    public TextPane(Composite parent, Composite tools, String name) {
        Text find = Widgets.named(new Text(tools, SWT.SEARCH | SWT.ICON_SEARCH), Messages.text("widgets.find"));
        find.setMessage(Messages.text("widgets.find"));
        find.setToolTipText(Messages.text("widgets.enterFindsNext"));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(find);
        text = Widgets.growing(
                Widgets.named(new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL), name),
                90);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(4, 2, 4, 2);
        text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        find.addListener(SWT.Modify, event -> find(find.getText(), text.getSelection().x));
        Widgets.onEnter(find, () -> find(find.getText(), text.getSelection().y));
    }

    public StyledText control() {
        return text;
    }

    /** Shows a text, scrolled as the last one was. */
    public void show(String next) {
        if (!next.equals(content)) {
            int top = text.getTopPixel();
            content = next;
            text.setText(next);
            text.setTopPixel(top);
        }
    }

    private void find(String wanted, int from) {
        Matcher found = Pattern.compile(wanted, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(content);
        if (!wanted.isEmpty() && (found.find(from) || found.find(0))) {
            text.setSelection(found.start(), found.end());
            text.setTopIndex(Math.max(0, text.getLineAtOffset(found.start()) - 2));
        }
    }
}
