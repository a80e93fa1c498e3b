package org.sonde.cli.internal;

import java.nio.file.Path;
import org.sonde.study.file.Study;
import org.sonde.study.run.ByHand;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sonde tell}. */
@Command(name = "tell", description = "Record the results of runs made by hand, and print the result so far.")
final class TellCommand extends StudyCommand {
    @Parameters(
            index = "1",
            paramLabel = "RESULTS",
            description = "A CSV or .xlsx file with the column run, or the inputs, and a column for each output.")
    private Path results = Path.of("");

    TellCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        try (ByHand hand = new ByHand(study, stateFolder, console.err()::println)) {
            hand.tell(results);
        }
        print(study, Answered.in(new Snapshot(study, stateFolder)));
        return Sonde.DONE;
    }
}
