package org.sonde.ui.internal.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Notice;
import org.sonde.ui.internal.widgets.Widgets;

/**
 * The name of an input or an output. It is renamed as a whole, on Enter or when the focus leaves, and not letter by
 * letter.
 */
final class NameField {
    private final Text text;
    private final Notice notice;
    private final VariableEdits edits;
    private String name = "";
    private String asked = "";

    NameField(Text text, Notice notice, Draft draft, Route route, VariableEdits edits) {
        this.text = text;
        this.notice = notice;
        this.edits = edits;
        draft.listen(text, () -> {
            if (!name.equals(draft.word(route))) {
                name = draft.word(route);
                asked = name;
                text.setText(name);
            }
        });
        Widgets.onEnter(text, this::commit);
        // The focus also leaves while the form is rebuilt, which is no time to change the draft.
        text.addListener(SWT.FocusOut, event -> {
            if (!draft.isNotifying()) {
                commit();
            }
        });
    }

    private void commit() {
        String wanted = text.getText().strip();
        if (wanted.equals(name)) {
            asked = name;
            notice.show(Feedback.NONE);
        } else if (!wanted.equals(asked)) {
            asked = wanted;
            edits.rename(name, wanted, feedback -> {
                if (!text.isDisposed()) {
                    asked = name;
                    notice.show(feedback);
                }
            });
        }
    }
}
