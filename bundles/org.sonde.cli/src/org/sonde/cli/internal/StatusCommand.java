package org.sonde.cli.internal;

import java.nio.file.Path;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;

/** {@code sonde status}. */
@Command(name = "status", description = "Print the result so far, also while the study runs.")
final class StatusCommand extends AnswerCommand {
    StatusCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        Snapshot snapshot = new Snapshot(study, stateFolder);
        int code = answer(study, Answered.in(snapshot));
        snapshot.statuses(snapshot.runs())
                .forEach((run, text) -> (json ? console.err() : console.out()).println("Run " + run + ": " + text));
        return code;
    }
}
