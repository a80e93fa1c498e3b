package org.sonde.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.sonde.options.Node;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.FolderViewer;
import org.sonde.ui.internal.widgets.UiThread;
import org.sonde.ui.internal.widgets.Widgets;

/** Makes a text that is selected in a trial's files a sign of success or of failure. */
final class SuccessButtons {
    private static final Route FILE = NewStudy.SUCCESS.then("file");

    private final FolderViewer viewer;
    private final Wiring wiring;

    SuccessButtons(Composite row, FolderViewer viewer, Wiring wiring) {
        this.viewer = viewer;
        this.wiring = wiring;
        Widgets.paragraph(row, Messages.text("wizard.selectedText")).setAlignment(SWT.RIGHT);
        Button require = Widgets.button(row, Messages.text("wizard.mustAppear"), () -> add("require"));
        require.setToolTipText(Messages.text("wizard.runDoesNot"));
        Button forbid = Widgets.button(row, Messages.text("wizard.meansFailure"), () -> add("forbid"));
        forbid.setToolTipText(Messages.text("wizard.runPrintsSelected"));
        Runnable update = () -> Stream.of(require, forbid)
                .forEach(button -> button.setEnabled(selected().isPresent()));
        viewer.text().addCaretListener(event -> UiThread.later(row, update));
        viewer.text().addListener(SWT.Selection, event -> update.run());
        update.run();
    }

    /** Words on one line. A number alone would differ in the next run. */
    private Optional<String> selected() {
        return Optional.of(viewer.text().getSelectionText().strip())
                .filter(text -> text.lines().count() == 1
                        && Pattern.compile("\\p{L}{2}").matcher(text).find());
    }

    private void add(String key) {
        NewStudy study = wiring.newStudy();
        String file = viewer.name().matches("sonde\\.(.+\\.)?std(out|err)") ? "" : viewer.name();
        boolean hasTexts = Stream.of("require", "forbid")
                .anyMatch(other -> !study.words(NewStudy.SUCCESS.then(other)).isEmpty());
        if (hasTexts && !file.equals(study.text().word(FILE))) {
            MessageDialog.openInformation(
                    viewer.text().getShell(),
                    Messages.text("wizard.signsSuccess"),
                    Messages.text("wizard.allTextsAre"));
            return;
        }
        Route texts = NewStudy.SUCCESS.then(key);
        List<String> all = Stream.concat(study.words(texts).stream(), selected().stream())
                .distinct()
                .toList();
        wiring.draft()
                .edit(text -> Draft.put(
                        text.with(texts, Node.of(all)),
                        FILE,
                        Optional.of(Node.of(file)).filter(any -> !file.isEmpty())));
    }
}
