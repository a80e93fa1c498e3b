package org.sonde.cli.internal;

import java.util.List;
import org.sonde.design.engine.Result;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;

/** A result, and the study as it is turned to that question. */
record Answered(Study study, Result result) {
    /** One for each question of a snapshot. */
    static List<Answered> in(Snapshot snapshot) {
        return snapshot.each().stream()
                .map(each -> new Answered(each.study(), each.result()))
                .toList();
    }
}
