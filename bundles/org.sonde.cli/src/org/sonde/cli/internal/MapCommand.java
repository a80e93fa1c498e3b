package org.sonde.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Zone;
import org.sonde.numerics.Points;
import org.sonde.report.ZoneSheet;
import org.sonde.study.file.Study;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sonde map}. */
@Command(
        name = "map",
        description = "Print where the goal's limits are exceeded, and with what probability, as CSV. Runs no solver.")
final class MapCommand extends StudyCommand {
    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "POINTS",
            description =
                    "A CSV file with a column for each input. Default: the goal's sample, or points over the whole space.")
    private Optional<Path> pointsFile = Optional.empty();

    MapCommand(Console console) {
        super(console);
    }

    @Override
    int execute(Study study, Path stateFolder) {
        requireOneQuestion(study);
        Snapshot snapshot = new Snapshot(study, stateFolder);
        InputSpace space = study.variables().space();
        Points points = pointsFile
                .map(file -> PointsCommand.read(file, study, console))
                .orElseGet(
                        () -> ZoneSheet.defaultPoints(snapshot.study().asked().space()));
        Zone zone = snapshot.engine()
                .belief()
                .zone()
                .orElseThrow(() -> study.goal()
                        .settings()
                        .place()
                        .refuse(
                                "The goal " + study.goal().id() + " sets no limit, so it has no map.",
                                "Use sonde predict."));
        print(ZoneSheet.of(zone, space, points));
        return Sonde.DONE;
    }
}
