package org.sonde.ui.internal.run;

import java.util.List;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import org.sonde.ui.internal.messages.Messages;

/**
 * A study and its journal at one moment: everything that is known without fitting a model.
 *
 * @param whole has all the questions
 * @param snapshot has the one that is shown
 * @param quantity what is estimated
 * @param stale what has changed in the solver since the runs
 */
public record JournalState(
        Snapshot whole, Snapshot snapshot, String quantity, List<Run> runs, List<Step> steps, List<String> stale) {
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

    /**
     * Turned to a question, or to the first if there is none of that name. If it starts from another's answer, this
     * takes a fit.
     */
    static JournalState of(Snapshot whole, String question, List<Run> runs, List<String> stale) {
        List<String> names =
                Lists.map(whole.study().each(), each -> each.asked().name());
        Snapshot one = whole.each().get(Math.max(0, names.indexOf(question)));
        return new JournalState(whole, one, one.study().plan().goal().quantity(), runs, one.steps(), stale);
    }

    /** The name of the question that is shown; empty for a lone goal. */
    public String question() {
        return study().asked().name();
    }

    public boolean hasOtherOpenQuestions() {
        return whole.hasOpenQuestions(question());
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
        int budget = Math.min(
                study().budget().filter(any -> study().hasQuestions()).orElse(Integer.MAX_VALUE),
                whole.study().each().stream()
                        .mapToInt(each -> each.strategy().budget())
                        .sum());
        String used = levels.areSeveral()
                ? Messages.text("run.runsCostMost", own.size(), Decimals.atMost(levels.costOf(own), 3), budget)
                : Messages.text("run.mostRuns", own.size(), budget);
        return own.size() == ended() ? used : Messages.text("run.verify", used, ended() - own.size());
    }
}
