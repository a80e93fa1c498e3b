package org.sonde.study.journal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.engine.Step;
import org.sonde.study.file.Study;

/** The steps in a journal, by question, and how the questions took their turns. */
final class StepLog {
    private final List<StepUnder> steps = new ArrayList<>();

    /** By the run's number: the name of the question that chose it. */
    private final Map<Integer, String> choosers = new HashMap<>();

    /** By the name of each question that has converged, and has chosen no run since: its last step then. */
    private final Map<String, StepUnder> converged = new HashMap<>();

    /** {@code question} is its digest. */
    private record StepUnder(String question, long seed, Step step) {
        boolean isOf(Study study) {
            return question.equals(study.question()) && seed == study.seed();
        }
    }

    void add(String question, long seed, Step step) {
        steps.add(new StepUnder(question, seed, step));
    }

    /** For when the runs that they rest on have changed. */
    void dropSteps() {
        steps.clear();
        converged.clear();
    }

    void restart() {
        dropSteps();
        choosers.clear();
    }

    /** A further attempt at a run changes nothing. */
    void chosen(int run, String name) {
        if (choosers.put(run, name) == null) {
            converged.remove(name);
        }
    }

    void converged(String name, String question) {
        steps.stream().filter(each -> each.question.equals(question)).forEach(each -> converged.put(name, each));
    }

    void failedCheck(String question) {
        converged.values().removeIf(last -> last.question.equals(question));
    }

    List<Step> of(Study study) {
        return steps.stream()
                .filter(each -> each.isOf(study))
                .map(StepUnder::step)
                .toList();
    }

    Optional<String> chooser(int run) {
        return Optional.ofNullable(choosers.get(run));
    }

    boolean hasConverged(Study study) {
        return study.hasQuestions() && converged.values().stream().anyMatch(last -> last.isOf(study));
    }
}
