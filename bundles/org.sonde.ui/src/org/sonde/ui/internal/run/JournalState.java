package org.sonde.ui.internal.run;

import java.util.List;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import org.sonde.ui.internal.messages.Messages;

/**
 * A study and its journal at one moment: everything that is known without fitting a model.
 *
 * @param quantity what is estimated
 * @param stale what has changed in the solver since the runs
 */
public record JournalState(Snapshot snapshot, String quantity, List<Run> runs, List<Step> steps, List<String> stale) {
    /** Whether only runs have been added since an earlier state, whose fit may then be shown until the next one. */
    boolean continues(JournalState earlier) {
        return study().question().equals(earlier.study().question())
                && study().seed() == earlier.study().seed()
                && snapshot.solverFingerprint().equals(earlier.snapshot.solverFingerprint())
                && ended() >= earlier.ended();
    }

    /** Whether a later journal would compare an unchanged solver as this one did. */
    boolean isComparedAs(Snapshot later, List<Run> laterRuns) {
        return snapshot.solverFingerprint().equals(later.solverFingerprint())
                && hasResults(runs)
                && hasResults(laterRuns);
    }

    private boolean hasResults(List<Run> all) {
        return all.stream().skip(study().givenRuns().size()).anyMatch(run -> run.state() == Run.State.DONE);
    }

    public Study study() {
        return snapshot.study();
    }

    /** How many runs are done or have failed. */
    public long ended() {
        return runs.stream().filter(run -> run.state() != Run.State.PENDING).count();
    }

    /** How much of the budget has been used, such as "12 of at most 100 runs". */
    public String spent() {
        List<Run> own = runs.stream()
                .filter(run -> run.state() != Run.State.PENDING
                        && !snapshot.auditTrail().isOfCheck(run.number()))
                .toList();
        FidelityLevels levels = FidelityLevels.of(study().variables().space());
        int budget = study().strategy().budget();
        String used = levels.areSeveral()
                ? Messages.text("run.runsCostMost", own.size(), Decimals.atMost(levels.costOf(own), 3), budget)
                : Messages.text("run.mostRuns", own.size(), budget);
        return own.size() == ended() ? used : Messages.text("run.verify", used, ended() - own.size());
    }
}
