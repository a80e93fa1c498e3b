package org.sonde.cli.internal;

import java.nio.file.Path;
import org.sonde.design.engine.Result;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.run.Runner;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde verify}. */
@Command(
        name = "verify",
        description = "Check the answer by fresh runs, with the model held as it is. The runs then serve the study.")
final class VerifyCommand extends AnswerCommand {
    @Option(
            names = {"-n", "--count"},
            paramLabel = "N",
            description = "The greatest number of runs. Default: " + Runner.USUAL_CHECK_RUNS + ".")
    private int count = Runner.USUAL_CHECK_RUNS;

    VerifyCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) throws InterruptedException {
        ProgressLine progress = new ProgressLine(console, study.strategy());
        Runner runner = new Runner(study, Overrides.NONE, stateFolder, progress);
        ShutdownGuard guard = ShutdownGuard.calling(runner::cancel, runner::terminate);
        try (guard) {
            Result result;
            try (progress) {
                result = runner.verify(count);
            }
            int code = answer(new Snapshot(study, stateFolder).study(), result, stateFolder);
            return guard.wasCalled() ? Sonde.COULD_NOT_GO_ON : code;
        }
    }
}
