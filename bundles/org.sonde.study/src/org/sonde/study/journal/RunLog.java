package org.sonde.study.journal;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.engine.Step;
import org.sonde.options.Node;
import org.sonde.options.ValueTypes;

/**
 * How long each run of a journal took, and why it was made. Both follow from the order and the times of the records.
 */
public final class RunLog {
    /** The key of a start that says that the user chose the point. */
    static final String BY_USER = "by-user";

    private final Map<Integer, Reason> reasons = new HashMap<>();
    private final Map<Integer, String> starts = new HashMap<>();
    private final Map<Integer, String> ends = new HashMap<>();
    private Reason next = Reason.INITIAL_DESIGN;

    /** Why a run was made. */
    public enum Reason {
        /** There was no answer yet. */
        INITIAL_DESIGN,
        /** The answer was not yet precise. */
        CRITERION,
        /** The answer was precise, and the study tests that before it stops. */
        CONFIRMATION,
        CHECK,
        USER
    }

    RunLog() {}

    Step stepped(Step step) {
        next = step.precise() ? Reason.CONFIRMATION : Reason.CRITERION;
        return step;
    }

    void started(int run, Node record) {
        reasons.putIfAbsent(
                run, Fields.optional(record, BY_USER, ValueTypes.FLAG).orElse(false) ? Reason.USER : next);
        ends.remove(run);
        Fields.optional(record, "time", ValueTypes.TEXT).ifPresent(time -> starts.put(run, time));
    }

    void ofCheck(int run) {
        reasons.put(run, Reason.CHECK);
    }

    void ended(int run, Node record) {
        Fields.optional(record, "time", ValueTypes.TEXT).ifPresent(time -> ends.put(run, time));
    }

    /** Empty for a run that the study's table gives. */
    public Optional<Reason> reason(int run) {
        return Optional.ofNullable(reasons.get(run));
    }

    /** From the start of its last attempt until its result was recorded, with any wait in a queue. */
    public Optional<Duration> duration(int run) {
        return Optional.ofNullable(starts.get(run))
                .flatMap(start -> Optional.ofNullable(ends.get(run))
                        .map(end -> Duration.between(Instant.parse(start), Instant.parse(end))));
    }
}
