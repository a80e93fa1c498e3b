package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.numerics.dense.Lists;
import org.sonde.report.Sheet;
import org.sonde.study.file.Study;
import org.sonde.study.run.ByHand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde ask}. */
@Command(name = "ask", description = "Choose runs to make by hand, and print them as CSV: run and the inputs.")
final class AskCommand extends StudyCommand {
    @Option(
            names = {"-n", "--count"},
            paramLabel = "N",
            description = "How many. Default: 1.")
    private int count = 1;

    AskCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        try (ByHand hand = new ByHand(study, stateFolder, console.err()::println)) {
            print(sheet(study, hand.ask(count)));
        }
        return Sonde.DONE;
    }

    static Sheet sheet(Study study, List<Run> runs) {
        InputSpace space = study.variables().space();
        return new Sheet(
                Lists.concat(List.of("run"), Lists.map(space.settable(), Input::name)),
                Lists.map(
                        runs,
                        run -> Stream.<Object>concat(
                                        Stream.of(run.number()), space.shown(run.inputs()).values().stream())
                                .toList()));
    }
}
