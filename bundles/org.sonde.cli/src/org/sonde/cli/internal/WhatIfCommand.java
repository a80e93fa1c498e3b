package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import org.sonde.study.run.WhatIf;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde what-if}. */
@Command(
        name = "what-if",
        description =
                "Print the result under other laws or limits, from the runs that exist. Runs no solver, and writes nothing.")
final class WhatIfCommand extends AnswerCommand {
    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            required = true,
            arity = "1..*",
            description = "A change, such as load.mean=1100, load.sd=+10%% or goal.above=250.")
    private List<String> changes = new ArrayList<>();

    WhatIfCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        WhatIf whatIf = new WhatIf(study, changes, Catalog.installed());
        return answer(
                study,
                new Snapshot(study, stateFolder)
                        .each().stream()
                                .map(before -> {
                                    Study changed = whatIf.study(before);
                                    return new Answered(changed, whatIf.result(before, changed));
                                })
                                .toList());
    }
}
