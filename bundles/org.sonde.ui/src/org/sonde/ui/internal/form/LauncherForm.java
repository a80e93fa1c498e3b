package org.sonde.ui.internal.form;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** The launcher, its options, and a test of its connection. */
public final class LauncherForm {
    private LauncherForm() {}

    public static void create(Composite parent, Draft draft) {
        new ContributionForm<>(parent, draft, Contributed.LAUNCHER)
                .list(Messages.text("form.run"), any -> true)
                .options();
        Composite row = OptionRows.row(parent, "", 3);
        Background testing = new Background(row, Messages.text("form.testingConnection"));
        Button test = Widgets.button(row, Messages.text("form.testConnection"), () -> {});
        Label outcome = Widgets.named(Widgets.paragraph(row, ""), Messages.text("form.connection"));
        test.addListener(SWT.Selection, event -> {
            StudyText text = draft.text();
            Widgets.retext(outcome, Messages.text("form.connecting"));
            testing.request(
                    0,
                    () -> test(text),
                    found -> Widgets.retext(outcome, sameLauncher(text, draft.text()) ? found.text() : ""));
        });
        AtomicReference<StudyText> shown = new AtomicReference<>(draft.text());
        draft.listen(row, () -> {
            if (!sameLauncher(shown.getAndSet(draft.text()), draft.text())) {
                Widgets.retext(outcome, "");
            }
            Widgets.reveal(
                    row,
                    Contributed.LAUNCHER.options(draft.text()).stream()
                            .anyMatch(option -> option.name().equals("ssh")));
        });
    }

    private static boolean sameLauncher(StudyText one, StudyText other) {
        return Draft.same(one.get(StudyParts.LAUNCHER), other.get(StudyParts.LAUNCHER));
    }

    private static Feedback test(StudyText text) {
        return Feedback.of(() -> {
            try {
                return Feedback.note(StudyParts.testLauncher(text, Catalog.installed()));
            } catch (InterruptedException cancelled) {
                return Feedback.NONE;
            }
        });
    }
}
