package org.sonde.study.journal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The checks that have ended for one solver and one question.
 *
 * @param failed those that did not agree, and that no later check has cleared
 */
public record Checks(Optional<Verified> latest, List<Verified> failed) {
    static final Checks NONE = new Checks(Optional.empty(), List.of());

    /**
     * A check that agrees clears an earlier one only if it was allowed as many runs: a smaller one may miss the fault.
     */
    Checks with(Verified next, int allowedRuns) {
        return new Checks(
                Optional.of(next),
                next.verification().agrees()
                        ? failed.stream()
                                .filter(check -> check.verification().runs() > allowedRuns)
                                .toList()
                        : Stream.concat(Stream.of(next), failed.stream()).toList());
    }

    /** The one that a result shows: the largest of the failed ones, or else the latest. */
    public Optional<Verified> standing() {
        return failed.stream()
                .max(Comparator.comparingInt(check -> check.verification().runs()))
                .or(() -> latest);
    }
}
