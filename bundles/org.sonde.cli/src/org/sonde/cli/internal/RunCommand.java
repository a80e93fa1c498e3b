package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Stop;
import org.sonde.design.engine.Strategy;
import org.sonde.options.Place;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.run.Runner;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde run}. */
@Command(
        name = "run",
        description = "Run a study, or resume it. Progress goes to standard error, and the result to standard output.")
final class RunCommand extends AnswerCommand {

    @Option(names = "--seed", paramLabel = "N", description = "Overrides the study's seed.")
    private Optional<Long> seed = Optional.empty();

    @Option(
            names = "--budget",
            paramLabel = "N",
            description = "Overrides the study's budget: the maximum number of runs, failed ones included.")
    private Optional<Integer> budget = Optional.empty();

    @Option(names = "--keep-runs", description = "Keep the runs so far, although the solver or its files have changed.")
    private boolean keepRuns;

    @Option(
            names = "--reread",
            description =
                    "Read the finished runs' folders again, with the present rules and outputs. None of them is launched again.")
    private boolean reread;

    @Option(
            names = "--retry-failed",
            description = "Make the runs that gave no result again, for example after a timeout was raised.")
    private boolean retryFailed;

    RunCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) throws InterruptedException {
        if (budget.filter(runs -> runs < 1 || runs > Strategy.LARGEST_BUDGET).isPresent()) {
            throw Place.NOWHERE.refuse(
                    "--budget cannot be " + budget.orElseThrow() + ".",
                    "Make it a whole number from 1 to " + Strategy.LARGEST_BUDGET + ".");
        }
        Overrides overrides = new Overrides(seed, budget);
        Study asRun = study.with(overrides);
        if (!study.hasSolver()
                && !study.givenRuns().isEmpty()
                && study.each().stream().allMatch(each -> each.plan().goal().answersFromATable())) {
            return answer(
                    study,
                    Answered.in(new Snapshot(study, stateFolder)).stream()
                            .map(each ->
                                    new Answered(each.study(), each.result().stoppedAs(Stop.EXHAUSTED)))
                            .toList());
        }
        ProgressLine progress = new ProgressLine(console, asRun.strategy());
        Runner runner = new Runner(study, overrides, stateFolder, progress);
        ShutdownGuard guard = ShutdownGuard.calling(runner::cancel, runner::terminate);
        try (guard) {
            Result result;
            try (progress) {
                result = runner.run(consents());
            }
            int code = answer(asRun, result, stateFolder);
            return guard.wasCalled() ? Sonde.COULD_NOT_GO_ON : code;
        }
    }

    private Set<Runner.Consent> consents() {
        Set<Runner.Consent> consents = EnumSet.noneOf(Runner.Consent.class);
        if (keepRuns) {
            consents.add(Runner.Consent.KEEP_RUNS);
        }
        if (reread) {
            consents.add(Runner.Consent.REREAD);
        }
        if (retryFailed) {
            consents.add(Runner.Consent.RETRY_FAILED);
        }
        return consents;
    }
}
