package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.sonde.gp.CannotFitException;
import org.sonde.options.BadInputException;
import org.sonde.options.Place;
import org.sonde.report.ResultText;
import org.sonde.report.Sheet;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.run.Snapshot;
import org.sonde.study.text.Json;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands on a study share. */
abstract class StudyCommand implements Callable<Integer> {
    final Console console;

    @Parameters(index = "0", paramLabel = "STUDY", description = "The study file, NAME.study.yaml.")
    private Path file = Path.of("");

    @Option(
            names = "--dir",
            paramLabel = "DIR",
            description = "Where the study's state is kept. Default: NAME.sonde beside the study file.")
    private Optional<Path> folder = Optional.empty();

    @Option(names = "--question", paramLabel = "NAME", description = "Only this one of the study's questions.")
    private Optional<String> question = Optional.empty();

    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    StudyCommand(Console console) {
        this.console = console;
    }

    /** Does the work, and returns the exit code. */
    abstract int execute(Study study, Path stateFolder) throws InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        Study whole = StudyFile.read(file, Catalog.installed());
        Study study = question.map(whole::only).orElse(whole);
        try {
            return execute(study, folder.orElse(study.defaultFolder()));
        } catch (CannotFitException tooFew) {
            throw refusal(file, tooFew);
        }
    }

    static BadInputException refusal(Path study, CannotFitException tooFew) {
        return Place.of(study)
                .refuse(
                        "No model can be fitted: " + tooFew.getMessage() + ".",
                        "Run the study first, or give it more results under 'runs'.");
    }

    /** For a command that prints a table, and no result. It first warns if the solver has changed since the runs. */
    final Snapshot snapshot(Study study, Path stateFolder) {
        Snapshot snapshot = new Snapshot(study, stateFolder);
        List<String> changes = snapshot.staleness().changes();
        if (!changes.isEmpty()) {
            console.warn(String.join(" ", changes));
        }
        return snapshot;
    }

    /** Refuses a study with several questions, for a command that is about one. */
    final void requireOneQuestion(Study study) {
        if (study.each().size() > 1) {
            throw Place.of(file)
                    .refuse(
                            "The study has several questions, and this command is about one.",
                            "Add --question with one of: "
                                    + String.join(
                                            ", ",
                                            study.each().stream()
                                                    .map(each -> each.asked().name())
                                                    .toList()) + ".");
        }
    }

    /** Prints the result of each of a study's questions. */
    final void print(Study study, List<Answered> answers) {
        console.out()
                .println(
                        json
                                ? Json.write(
                                        study.answersAll() ? ResultJson.of(answers) : ResultJson.of(answers.get(0)))
                                : answers.stream()
                                        .map(each -> ResultText.of(each.study(), each.result()))
                                        .collect(Collectors.joining("\n\n")));
    }

    final void print(Sheet sheet) {
        sheet.print(console.out(), json);
    }
}
