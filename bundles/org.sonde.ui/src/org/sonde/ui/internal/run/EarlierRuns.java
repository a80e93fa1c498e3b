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
import org.sonde.ui.internal.messages.Messages;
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
                    Messages.text(
                            "run.ifYouRenamed",
                            otherVariables.diagnostics().get(0).cause()),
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
                        folder, Messages.text("run.sinceMadeSo", change.subject(), journal.summary()), offers))
                .filter(any -> change.kind() != Change.NONE && worthAsking);
    }

    /** Waits for the user's answer. Not for the UI thread. */
    Decision ask() {
        List<Decision> decisions = Stream.concat(Stream.of(Decision.UNDECIDED, Decision.SET_ASIDE), offers.stream())
                .toList();
        String[] buttons = decisions.stream()
                .map(decision -> switch (decision) {
                    case SET_ASIDE -> Messages.text("run.startAfresh");
                    case KEEP -> Messages.text("run.keepThem");
                    case REREAD -> Messages.text("run.readThemAgain");
                    default -> Messages.text("run.cancel");
                })
                .toArray(String[]::new);
        String question = Messages.text(
                "run.ifYouStart",
                reason,
                offers.contains(Decision.REREAD) ? Messages.text("run.readingThemAgain") : "",
                folder.getFileName());
        int answer = PlatformUI.getWorkbench()
                .getDisplay()
                .syncCall(() -> new MessageDialog(
                                PlatformUI.getWorkbench()
                                        .getModalDialogShellProvider()
                                        .getShell(),
                                Messages.text("run.earlierRuns"),
                                null,
                                Widgets.literal(question),
                                MessageDialog.QUESTION,
                                0,
                                buttons)
                        .open());
        return decisions.get(Math.max(0, answer));
    }
}
