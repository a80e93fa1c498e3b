package org.sonde.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonde.design.engine.Result;
import org.sonde.design.goal.Acceptance;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verdict;
import org.sonde.design.goal.Verification;
import org.sonde.options.text.Decimals;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.ReferencePeriod;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Verified;
import org.sonde.study.run.DataInterval;
import org.sonde.study.run.Staleness;

/** The verdict and the check of a result, in sentences. The terminal, the report and the views share them. */
public record SigningText(Study study, Result result) {
    /** What has changed in the solver since the runs. A reader shows it before the answer. */
    public List<String> stale() {
        return Staleness.in(result);
    }

    /** Empty unless the goal has {@code accept}. */
    public Optional<String> verdict() {
        return outcome()
                .map(outcome ->
                        outcome + referencePeriod().map(period -> " " + period).orElse(""));
    }

    /** Empty unless some inputs are extremes. */
    Optional<String> referencePeriod() {
        return Optional.ofNullable(result.keys().get(ReferencePeriod.KEY))
                .map(period -> "Reference period: " + period
                        + ". A period is the time that one value of the law stands for, such as a year.");
    }

    private Optional<String> outcome() {
        if (!(result.keys().get("verdict") instanceof String verdict)) {
            return Optional.empty();
        }
        if (!stale().isEmpty()) {
            return Optional.of("Verdict: undecided. The runs may not hold for the solver as it is now.");
        }
        Acceptance accepted = study.plan().goal().acceptance().orElseThrow();
        String limit = "the acceptable " + accepted.describe();
        if (verdict.equals(Spelling.of(Verdict.MET))) {
            return Optional.of("Verdict: met. The whole interval is at or below " + limit + ".");
        }
        if (verdict.equals(Spelling.of(Verdict.NOT_MET))) {
            return Optional.of("Verdict: not met. The whole interval is above " + limit + ".");
        }
        return Optional.of("Verdict: undecided. "
                + result.estimate()
                        .map(
                                estimate -> accepted.verdict(estimate) == Verdict.UNDECIDED
                                        ? "The interval has values on both sides of "
                                        : DataInterval.in(result)
                                                        .filter(range ->
                                                                accepted.verdict(range) != accepted.verdict(estimate))
                                                        .isPresent()
                                                ? "The data on the inputs are too few to tell whether the probability is within "
                                                : "The answer and the check by fresh runs differ on whether the probability is within ")
                        .orElse("There is no estimate yet to compare with ")
                + limit + ".");
    }

    public boolean isMet() {
        return Spelling.of(Verdict.MET).equals(result.keys().get("verdict"));
    }

    /** The outcome first. There are no sentences if no check has ended. */
    public List<String> check() {
        return Verified.in(result).map(this::check).orElse(List.of());
    }

    private List<String> check(Verified verified) {
        Verification found = verified.verification();
        EstimateText answer = new EstimateText(verified.answer());
        List<String> sentences = new ArrayList<>(List.of("The check by " + found.runs()
                + (found.runs() == 1 ? " fresh run " : " fresh runs ") + (found.agrees() ? "agrees" : "does not agree")
                + ": " + found.asPredicted() + " came out as predicted."));
        found.estimate()
                .ifPresent(estimate -> sentences.add(found.quantity() + ", by the check: " + text(estimate) + "."));
        sentences.add(
                isHeldFor(verified)
                        ? "The answer is the one that was checked. Running the study again adds the fresh runs to its model."
                        : "It checked the answer " + answer.value() + ", from before run " + verified.firstRun()
                                + ". The present answer uses the fresh runs too.");
        return sentences;
    }

    private boolean isHeldFor(Verified verified) {
        return result.keys().get("held-at") instanceof Integer held && held < verified.firstRun();
    }

    private static String text(Estimate estimate) {
        EstimateText text = new EstimateText(estimate);
        return estimate.lower() == estimate.upper()
                ? Decimals.atMost(estimate.value(), Decimals.SETTING_DIGITS)
                : text.value() + " (95% interval " + text.interval() + ")";
    }
}
