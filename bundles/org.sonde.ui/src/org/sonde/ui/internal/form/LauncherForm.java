package org.sonde.ui.internal.form;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.preferences.LauncherProfiles;
import org.sonde.ui.internal.widgets.Background;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Feedback;
import org.sonde.ui.internal.widgets.Widgets;

/** The launcher, its options, and a test of its connection. */
public final class LauncherForm {
    private LauncherForm() {}

    public static void create(Composite parent, Draft draft) {
        offerProfiles(parent, draft);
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

    private static void offerProfiles(Composite parent, Draft draft) {
        Composite row = OptionRows.row(parent, Messages.text("form.profile"), 4);
        Slot launcher = draft.slot(StudyParts.LAUNCHER);
        Supplier<String> present = () -> LauncherProfiles.names().stream()
                .filter(name -> Draft.same(
                        LauncherProfiles.find(name), launcher.reader().get()))
                .findFirst()
                .orElse("");
        Choice<String> names = new Choice<>(
                row,
                Messages.text("form.profile"),
                name -> name.isEmpty() ? Messages.text("form.none") : name,
                name -> LauncherProfiles.find(name)
                        .ifPresent(saved -> launcher.writer().accept(Optional.of(saved))));
        OptionRows.narrow(names.control(), "").dispose();
        Button save = Widgets.button(row, Messages.text("form.saveProfile"), () -> {
            InputDialog dialog = new InputDialog(
                    row.getShell(),
                    Messages.text("form.profile"),
                    Messages.text("form.nameProfile"),
                    "",
                    typed -> typed.strip().matches("[^/]{1,60}") ? null : "");
            if (dialog.open() == Window.OK) {
                launcher.reader()
                        .get()
                        .ifPresent(now -> LauncherProfiles.put(dialog.getValue().strip(), now));
                draft.refresh();
            }
        });
        Button delete = Widgets.button(row, Messages.text("form.deleteProfile"), () -> {
            LauncherProfiles.remove(present.get());
            draft.refresh();
        });
        draft.listen(row, () -> {
            names.show(LauncherProfiles.names(), present.get());
            save.setEnabled(launcher.reader().get().isPresent());
            delete.setEnabled(!present.get().isEmpty());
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
