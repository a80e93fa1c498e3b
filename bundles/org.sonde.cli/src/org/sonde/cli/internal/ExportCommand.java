package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Spelling;
import org.sonde.report.Sheet;
import org.sonde.report.export.Predictor;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde export}. */
@Command(name = "export", description = "Print the runs as CSV: run, state, the inputs, the outputs and cause.")
final class ExportCommand extends StudyCommand {
    @Option(
            names = "--curve",
            paramLabel = "OUTPUT",
            description = "Print this curve of each run in place of the runs: run, the abscissa and the value.")
    private Optional<String> curve = Optional.empty();

    ExportCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        Variables variables = study.variables();
        if (curve.isPresent()) {
            print(points(curve.get(), variables, snapshot(study, stateFolder).runs()));
            return Sonde.DONE;
        }
        List<String> header = Stream.of(
                        List.of("run", "state"),
                        Lists.map(variables.space().settable(), Input::name),
                        variables.outputNames(),
                        List.of("cause"))
                .flatMap(List::stream)
                .toList();
        Snapshot snapshot = snapshot(study, stateFolder);
        Set<Integer> kept = snapshot.kept();
        print(new Sheet(
                header,
                snapshot.runs().stream()
                        .map(run -> row(run, variables, kept.contains(run.number())))
                        .toList()));
        return Sonde.DONE;
    }

    private static Sheet points(String name, Variables variables, List<Run> runs) {
        int index = Predictor.curveIndex(name, variables);
        // The rows of one run are made at a time, since each may have a million.
        Iterable<List<Object>> rows = () -> runs.stream()
                .filter(run -> !run.curves().isEmpty())
                .flatMap(run -> {
                    double[] x = run.curves().get(index).x();
                    double[] y = run.curves().get(index).y();
                    return IntStream.range(0, x.length).mapToObj(i -> List.<Object>of(run.number(), x[i], y[i]));
                })
                .iterator();
        return new Sheet(
                List.of(
                        "run",
                        variables.curves().get(index).along(),
                        variables.curveNames().get(index)),
                rows);
    }

    private static List<Object> row(Run run, Variables variables, boolean kept) {
        List<Object> row = new ArrayList<>(List.of(run.number(), Spelling.of(run.state())));
        row.addAll(variables.space().shown(run.inputs()).values());
        Arrays.stream(run.outputs()).forEach(row::add);
        row.addAll(Collections.nCopies(variables.outputs().size() - run.outputs().length, Optional.empty()));
        row.add(kept ? (run.cause() + " Kept from an earlier version of the solver.").strip() : run.cause());
        return row;
    }
}
