package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.sonde.options.BadInputException;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Study;
import org.sonde.study.journal.JournalContents;
import org.sonde.ui.internal.widgets.Widgets;

/**
 * Runs in a journal that may not belong to the study as it is now. The user decides; they are never mixed in silently.
 *
 * @param keepable whether they still have the study's inputs and outputs
 */
record EarlierRuns(Path folder, String reason, boolean keepable) {
    enum Decision {
        AS_USUAL,
        KEEP,
        SET_ASIDE,
        UNDECIDED
    }

    static Optional<EarlierRuns> find(Study study) {
        String solver =
                Checked.of(study, true).executor().orElseThrow().solver().fingerprint();
        Path folder = study.defaultFolder();
        JournalContents journal = JournalContents.read(folder);
        try {
            journal.runs(study);
        } catch (BadInputException otherVariables) {
            return Optional.of(
                    new EarlierRuns(folder, otherVariables.diagnostics().get(0).cause(), false));
        }
        return Optional.of(new EarlierRuns(
                        folder,
                        "The solver, or one of its files, has changed since it made the " + journal.summary()
                                + " so far.",
                        true))
                .filter(any -> journal.hasResultsOfAnother(solver));
    }

    /** Waits for the user's answer. Not for the UI thread. */
    Decision ask() {
        List<Decision> decisions = List.of(Decision.UNDECIDED, Decision.SET_ASIDE, Decision.KEEP);
        String[] buttons = Stream.of("Cancel", "Start afresh", "Keep them")
                .limit(keepable ? 3 : 2)
                .toArray(String[]::new);
        String question =
                reason + "\n\nIf you start afresh, the earlier runs are kept aside, in a folder whose name starts with "
                        + folder.getFileName() + "-old.";
        int answer = PlatformUI.getWorkbench()
                .getDisplay()
                .syncCall(() -> new MessageDialog(
                                PlatformUI.getWorkbench()
                                        .getModalDialogShellProvider()
                                        .getShell(),
                                "Earlier Runs",
                                null,
                                Widgets.literal(question),
                                MessageDialog.QUESTION,
                                0,
                                buttons)
                        .open());
        return decisions.get(Math.max(0, answer));
    }
}
