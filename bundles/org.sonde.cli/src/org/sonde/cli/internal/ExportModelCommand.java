package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.ValueTypes;
import org.sonde.report.export.ModelExport;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import org.sonde.study.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde export-model}. */
@Command(
        name = "export-model",
        description = "Write the study's model as one file that needs no Sonde: Python, C or an FMU.")
final class ExportModelCommand extends StudyCommand {
    @Option(
            names = "--as",
            paramLabel = "FORMAT",
            description = "python, c or fmu. Default: the one that FILE's ending shows.")
    private Optional<String> format = Optional.empty();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Default: NAME_model.py, .c or .fmu beside the study file.")
    private Optional<Path> output = Optional.empty();

    @Option(
            names = "--prefix",
            paramLabel = "WORD",
            description = "Starts the names in C. Default: " + ModelExport.USUAL_PREFIX + ".")
    private String prefix = ModelExport.USUAL_PREFIX;

    ExportModelCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) throws InterruptedException {
        ModelExport export = new ModelExport(format(format, output), prefix);
        Path file = output.orElseGet(() -> export.defaultFile(study.file()));
        export.write(new Snapshot(study, stateFolder), file, console::warn);
        console.out().println(json ? Json.write(Json.object("file", file)) : "Wrote " + file);
        return Sonde.DONE;
    }

    /** The format that a user named, or else that of the file. */
    static ModelExport.Format format(Optional<String> named, Optional<Path> file) {
        return named.map(word -> ValueTypes.choice(ModelExport.Format.class).read("--as", Node.of(word)))
                .or(() -> file.flatMap(ModelExport.Format::of))
                .orElseThrow(() -> Place.NOWHERE.refuse(
                        "The model's format is not given.", "Add --as with one of python, c and fmu."));
    }
}
