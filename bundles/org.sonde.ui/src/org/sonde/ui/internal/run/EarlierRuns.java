package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.sonde.options.BadInputException;
import org.sonde.solver.Solver;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.run.SolverChange;
import org.sonde.ui.internal.widgets.Widgets;

/**
 * Runs in a journal that may not belong to the study as it is now. The user decides; they are never mixed in silently.
 *
 * @param offers what can be done with them, besides setting them aside
 */
record EarlierRuns(Path folder, String reason, List<Decision> offers) {
    enum Decision {
        AS_USUAL,
        KEEP,
        REREAD,
        SET_ASIDE,
        UNDECIDED
    }

    static Optional<EarlierRuns> find(Study study) {
        Solver solver = Checked.of(study, true).executor().orElseThrow().solver();
        Path folder = study.defaultFolder();
        JournalContents journal = JournalContents.read(folder);
        try {
            journal.pastRuns(study);
        } catch (BadInputException otherVariables) {
            return Optional.of(new EarlierRuns(
                    folder,
                    otherVariables.diagnostics().get(0).cause()
                            + " If you renamed one, give its old name under Former name.",
                    List.of()));
        }
        SolverChange change = SolverChange.of(journal, study, solver);
        List<Decision> offers = new ArrayList<>();
        if (change.allowsKeeping()) {
            offers.add(Decision.KEEP);
        }
        if (change.kind() != Change.PROGRAM) {
            offers.add(Decision.REREAD);
        }
        // Runs that all failed are worth asking about only if a corrected rule may read them.
        boolean worthAsking = journal.hasResults() || change.kind() == Change.RULES;
        return Optional.of(new EarlierRuns(
                        folder, change.subject() + " since it made the " + journal.summary() + " so far.", offers))
                .filter(any -> change.kind() != Change.NONE && worthAsking);
    }

    /** Waits for the user's answer. Not for the UI thread. */
    Decision ask() {
        List<Decision> decisions = Stream.concat(Stream.of(Decision.UNDECIDED, Decision.SET_ASIDE), offers.stream())
                .toList();
        String[] buttons = decisions.stream()
                .map(decision -> switch (decision) {
                    case SET_ASIDE -> "Start afresh";
                    case KEEP -> "Keep them";
                    case REREAD -> "Read them again";
                    default -> "Cancel";
                })
                .toArray(String[]::new);
        String question = reason
                + (offers.contains(Decision.REREAD)
                        ? "\n\nReading them again takes the values from their folders, and launches none of them."
                        : "")
                + "\n\nIf you start afresh, the earlier runs are kept aside, in a folder whose name starts with "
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
