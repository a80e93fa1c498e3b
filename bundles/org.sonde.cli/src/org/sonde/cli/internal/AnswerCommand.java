package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.sonde.design.engine.Result;
import org.sonde.report.SigningText;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Option;

/** A command that prints the result, and on whose verdict a build can depend. */
abstract class AnswerCommand extends StudyCommand {
    @Option(names = "--require-met", description = "Exit with 3 unless the verdict is met.")
    private boolean requireMet;

    AnswerCommand(Console console) {
        super(console);
    }

    /** Prints a result that a runner gave. That is only one question's, so several are read from the journal. */
    final int answer(Study study, Result result, Path stateFolder) {
        return answer(
                study,
                study.hasQuestions()
                        ? Answered.in(new Snapshot(study, stateFolder))
                        : List.of(new Answered(study, result)));
    }

    /**
     * Prints the results, and returns the exit code that they call for. Each verdict must be met, and there must be
     * one.
     */
    final int answer(Study study, List<Answered> answers) {
        print(study, answers);
        List<SigningText> judged = answers.stream()
                .map(each -> new SigningText(each.study(), each.result()))
                .filter(signing -> requireMet && signing.verdict().isPresent())
                .toList();
        if (!requireMet || !judged.isEmpty() && judged.stream().allMatch(SigningText::isMet)) {
            return Sonde.DONE;
        }
        if (judged.isEmpty()) {
            console.err().println("--require-met: There is no verdict, since the goal has no 'accept'.");
        }
        judged.stream()
                .filter(signing -> !signing.isMet())
                .forEach(signing -> console.err()
                        .println("--require-met: "
                                + (study.hasQuestions()
                                        ? signing.study().asked().name() + ": "
                                        : "") + signing.verdict().orElseThrow()));
        return Sonde.NOT_MET;
    }
}
