package org.sonde.report;

import org.sonde.design.Run;
import org.sonde.options.text.Decimals;
import org.sonde.study.run.Snapshot;

/** Why each run of a study was made, and how long it took, in words. */
public record RunStory(Snapshot snapshot) {
    public String reason(Run run) {
        String question = snapshot.chooser(run).map(name -> ", for " + name).orElse("");
        return snapshot.auditTrail()
                .runLog()
                .reason(run.number())
                .map(reason -> switch (reason) {
                    case INITIAL_DESIGN -> "explores" + question;
                    case CRITERION -> "narrows the interval" + question;
                    case CONFIRMATION ->
                        question.isEmpty() ? "tests the answer" : "narrows or tests the answer" + question;
                    case CHECK -> "fresh run of a check";
                    case USER -> "your choice";
                })
                .orElse("from the table");
    }

    /** NaN if it is not known. */
    public double seconds(Run run) {
        return snapshot.auditTrail()
                .runLog()
                .duration(run.number())
                .map(time -> time.toMillis() / 1000.0)
                .orElse(Double.NaN);
    }

    public String duration(Run run) {
        double seconds = seconds(run);
        if (Double.isNaN(seconds)) {
            return "";
        }
        return seconds < 120
                ? Decimals.atMost(seconds, 2) + " s"
                : seconds < 7200
                        ? Decimals.atMost(seconds / 60, 3) + " min"
                        : Decimals.atMost(seconds / 3600, 3) + " h";
    }
}
