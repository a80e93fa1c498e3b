package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.options.text.Spelling;
import org.sonde.report.Sheet;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;

/** {@code sonde export}. */
@Command(name = "export", description = "Print the runs as CSV: run, state, the inputs, the outputs and cause.")
final class ExportCommand extends StudyCommand {
    ExportCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        Variables variables = study.variables();
        List<String> header = Stream.of(
                        List.of("run", "state"), variables.space().names(), variables.outputNames(), List.of("cause"))
                .flatMap(List::stream)
                .toList();
        Snapshot snapshot = new Snapshot(study, stateFolder);
        Set<Integer> kept = snapshot.kept();
        print(new Sheet(
                header,
                snapshot.runs().stream()
                        .map(run -> row(run, variables, kept.contains(run.number())))
                        .toList()));
        return Sonde.DONE;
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
