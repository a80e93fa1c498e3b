package org.sonde.study.journal;

import java.util.List;
import java.util.Optional;
import org.sonde.study.file.Study;

/**
 * A check that has begun, and has no outcome yet.
 *
 * @param count the number of runs that was asked for
 * @param runs the numbers of those that were chosen, in order
 * @param question its digest, in a study with {@code questions}
 */
public record OpenCheck(int count, List<Integer> runs, Optional<String> question) {
    public boolean isOf(Study study) {
        return question.map(study.question()::equals).orElse(true);
    }
}
