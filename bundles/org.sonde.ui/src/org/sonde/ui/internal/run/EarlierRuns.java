package org.sonde.ui.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.sonde.options.BadInputException;
import org.sonde.options.text.Decimals;
import org.sonde.solver.Solver;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.run.Runner;
import org.sonde.study.run.SolverChange;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Widgets;

/**
 * Runs in a journal that may not belong to the study as it is now. The user decides; they are never mixed in silently.
 *
 * @param offers what can be done with them, besides setting them aside
 */
public record EarlierRuns(Path folder, String reason, List<Decision> offers) {
    /** What the user wants done with them. */
    public enum Decision {
        AS_USUAL,
        KEEP(Runner.Consent.KEEP_RUNS),
        REREAD(Runner.Consent.REREAD),
        /** For a changed solver that also has a new output. */
        KEEP_AND_REREAD(Runner.Consent.KEEP_RUNS, Runner.Consent.REREAD),
        SET_ASIDE,
        UNDECIDED;

        private final Set<Runner.Consent> consents;

        Decision(Runner.Consent... consents) {
            this.consents = Set.of(consents);
        }

        Set<Runner.Consent> consents() {
            return consents;
        }
    }

    /** Not for the UI thread. */
    public static Optional<EarlierRuns> find(Study study) {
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
                            journal.summary(),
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
        } else if (offers.isEmpty()) {
            offers.add(Decision.KEEP_AND_REREAD);
        }
        // Runs that all failed are worth asking about only if a corrected rule may read them.
        boolean worthAsking = journal.hasResults() || change.kind() == Change.RULES;
        return Optional.of(new EarlierRuns(
                        folder,
                        Messages.text("run.sinceMadeSo", change.subject(), journal.summary())
                                + newInputs(study, journal),
                        offers))
                .filter(any -> change.kind() != Change.NONE && worthAsking);
    }

    private static String newInputs(Study study, JournalContents journal) {
        String values = study.formerValues().entrySet().stream()
                .filter(input -> !journal.knowsInput(input.getKey()))
                .sorted(Map.Entry.comparingByKey())
                .map(input -> input.getKey() + " = " + Decimals.exact(input.getValue()))
                .collect(Collectors.joining(", "));
        return values.isEmpty() ? "" : " " + Messages.text("run.madeWith", values);
    }

    /** Waits for the user's answer. For any thread. */
    public Decision ask() {
        List<Decision> decisions = Stream.concat(Stream.of(Decision.UNDECIDED, Decision.SET_ASIDE), offers.stream())
                .toList();
        String[] buttons = decisions.stream()
                .map(decision -> switch (decision) {
                    case SET_ASIDE -> Messages.text("run.startAfresh");
                    case KEEP, KEEP_AND_REREAD -> Messages.text("run.keepThem");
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
