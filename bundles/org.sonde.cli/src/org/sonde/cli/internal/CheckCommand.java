package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Input;
import org.sonde.design.InputKind;
import org.sonde.design.Run;
import org.sonde.design.engine.Strategy;
import org.sonde.options.Diagnostic;
import org.sonde.study.file.Checked;
import org.sonde.study.file.Chosen;
import org.sonde.study.file.Study;
import org.sonde.study.run.RunFolders;
import org.sonde.study.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde check}. */
@Command(name = "check", description = "Check a study, its files and its program, without running it.")
final class CheckCommand extends StudyCommand {
    @Option(
            names = "--try",
            description =
                    "Also make one run, at the inputs' medians, and show what was written and read. It is not recorded.")
    private boolean trial;

    CheckCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) throws InterruptedException {
        Checked checked = Checked.of(study, trial);
        List<String> warnings =
                checked.warnings().stream().map(Diagnostic::toString).toList();
        warnings.forEach(console.err()::println);
        Optional<Trial> tried = trial
                ? Optional.of(Trial.make(
                        study,
                        checked.executor().orElseThrow(),
                        RunFolders.forTrial(stateFolder),
                        console.err()::println))
                : Optional.empty();
        if (json) {
            console.out()
                    .println(Json.write(Json.object(
                            "goal",
                            study.goal().id(),
                            "criterion",
                            study.criterion().id(),
                            "inputs",
                            inputNames(study),
                            "outputs",
                            study.variables().allOutputNames(),
                            "initial",
                            study.strategy().initial(),
                            "budget",
                            budget(study),
                            "questions",
                            study.each().stream()
                                    .filter(Study::hasQuestions)
                                    .map(each -> each.asked().name())
                                    .toList(),
                            "warnings",
                            Stream.concat(warnings.stream(), tried.stream().flatMap(made -> made.doubts().stream()))
                                    .toList(),
                            "trial",
                            tried.map(Trial::json))));
        } else {
            console.out().println(summary(study));
            tried.ifPresent(made -> console.out().println(made.text()));
        }
        return tried.filter(made -> made.run().state() == Run.State.FAILED).isPresent()
                ? Sonde.COULD_NOT_GO_ON
                : Sonde.DONE;
    }

    /** Without the level of fidelity. */
    private static List<String> inputNames(Study study) {
        return study.variables().space().settable().stream()
                .filter(input -> !(input.kind() instanceof InputKind.Fidelity))
                .map(Input::name)
                .toList();
    }

    private static String summary(Study study) {
        List<String> lines = new ArrayList<>(List.of(study.file() + " is valid."));
        study.each()
                .forEach(each -> lines.add(
                        (each.hasQuestions() ? "Question " + each.asked().name() : "Goal") + ": "
                                + each.plan().goal().quantity()));
        int given = study.givenRuns().size();
        boolean several = study.each().size() > 1;
        lines.add("Inputs: " + String.join(", ", inputNames(study)));
        lines.add("Solver: " + study.solver().map(Chosen::id).orElse("none"));
        lines.add("Runs: at most " + budget(study)
                + (FidelityLevels.of(study.variables().space()).areSeveral()
                        ? " at the finest level, or others for the same cost"
                        : "")
                + (given > 0 ? ", of which " + given + " exist" : "")
                + "; the first " + study.strategy().initial() + " explore, and "
                + (several ? "the questions choose" : study.criterion().id() + " chooses") + " the rest");
        return String.join("\n  ", lines);
    }

    /** Of all the questions together. */
    private static int budget(Study study) {
        int added =
                study.each().stream().mapToInt(each -> each.strategy().budget()).sum();
        return Math.min(
                study.budget().orElse(Strategy.LARGEST_BUDGET),
                added + (study.hasQuestions() ? study.givenRuns().size() : 0));
    }
}
