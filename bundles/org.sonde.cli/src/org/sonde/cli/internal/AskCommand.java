package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.engine.Strategy;
import org.sonde.options.Place;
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
        if (count < 1 || count > Strategy.LARGEST_BUDGET) {
            throw Place.NOWHERE.refuse(
                    "-n cannot be " + count + ".", "Make it a whole number from 1 to " + Strategy.LARGEST_BUDGET + ".");
        }
        print(new Sheet(
                Stream.concat(
                                Stream.of("run"),
                                study.variables().space().settable().stream().map(Input::name))
                        .toList(),
                new ByHand(study, stateFolder, console.err()::println)
                        .ask(count).stream()
                                .map(run -> Stream.<Object>concat(
                                                Stream.of(run.number()),
                                                study.variables().space().shown(run.inputs()).values().stream())
                                        .toList())
                                .toList()));
        return Sonde.DONE;
    }
}
