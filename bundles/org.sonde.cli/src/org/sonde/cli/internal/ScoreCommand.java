package org.sonde.cli.internal;

import java.util.List;
import java.util.Map;
import org.sonde.design.goal.Scorer;
import org.sonde.numerics.Points;
import org.sonde.report.Sheet;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde score}. */
@Command(name = "score", description = "Print the criterion, unpruned, at some points, as CSV. Runs no solver.")
final class ScoreCommand extends PointsCommand {
    private static final String SCORE = "score";

    @Option(names = "--batch", description = "Print one score for running all the points.")
    private boolean batch;

    ScoreCommand(Console console) {
        super(console);
    }

    @Override
    Sheet evaluate(Snapshot snapshot, Points points) {
        Scorer scorer = snapshot.engine().scorer();
        if (batch) {
            return new Sheet(List.of(SCORE), List.of(List.of(scorer.scoreTogether(points))));
        }
        double[] scores = scorer.score(points);
        return Sheet.of(snapshot.study().variables().space(), points, Map.of(SCORE, row -> scores[row]));
    }
}
