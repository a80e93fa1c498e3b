package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.Input;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Result;
import org.sonde.design.posterior.SampledBelief;
import org.sonde.numerics.Points;
import org.sonde.options.Place;
import org.sonde.report.Sheet;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde posterior}. */
@Command(
        name = "posterior",
        description = "Print a sample of the inputs' posterior, as CSV, for the goal inference. Runs no solver.")
final class PosteriorCommand extends StudyCommand {
    private static final int MOST_ROWS = 200_000;

    @Option(
            names = {"-n", "--count"},
            paramLabel = "N",
            description = "How many rows. Default: 10000.")
    private int count = 10_000;

    PosteriorCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        if (count < 1 || count > MOST_ROWS) {
            throw Place.NOWHERE.refuse(
                    "-n cannot be " + count + ".", "Make it a whole number from 1 to " + MOST_ROWS + ".");
        }
        requireOneQuestion(study);
        if (!SampledBelief.class.isAssignableFrom(study.goal().contribution().beliefType())) {
            throw study.goal()
                    .settings()
                    .place()
                    .refuse(
                            "The goal " + study.goal().id() + " has no posterior.",
                            "To find inputs from measurements, use the goal inference.");
        }
        Snapshot snapshot = new Snapshot(study, stateFolder);
        Engine engine = snapshot.engine();
        Points points = ((SampledBelief) engine.belief()).sample(count);
        Result result = snapshot.resultOf(engine);
        result.warnings().forEach(warning -> console.err().println("Warning: " + warning));
        if (!engine.belief().findings().precise()) {
            console.err().println("Warning: The posterior is not settled. More runs may change it.");
        }
        List<Input> inputs = snapshot.study().asked().space().inputs();
        List<Integer> varying = IntStream.range(0, inputs.size())
                .filter(j -> !inputs.get(j).isConstant())
                .boxed()
                .toList();
        print(new Sheet(
                varying.stream().map(j -> inputs.get(j).name()).toList(),
                points.rows().stream()
                        .map(point -> varying.stream()
                                .map(j -> inputs.get(j).shown(point[j]))
                                .toList())
                        .toList()));
        return Sonde.DONE;
    }
}
