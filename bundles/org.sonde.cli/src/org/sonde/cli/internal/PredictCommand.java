package org.sonde.cli.internal;

import java.util.Optional;
import org.sonde.numerics.Points;
import org.sonde.report.Sheet;
import org.sonde.report.export.Predictor;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sonde predict}. */
@Command(
        name = "predict",
        description =
                "Print each output's predicted mean and standard deviation at some points, as CSV. Runs no solver.")
final class PredictCommand extends PointsCommand {
    @Option(names = "--domain", description = "Add the column inside: 1 where the runs support the prediction, else 0.")
    private boolean domain;

    @Option(
            names = "--curve",
            paramLabel = "OUTPUT",
            description = "Predict this curve: point, the abscissa, the mean and the standard deviation.")
    private Optional<String> curve = Optional.empty();

    PredictCommand(Console console) {
        super(console);
    }

    @Override
    Sheet evaluate(Snapshot snapshot, Points points) {
        Predictor predictor = new Predictor(snapshot);
        return curve.isPresent()
                ? predictor.curve(curve.get(), points, domain, console::warn)
                : predictor.numbers(points, domain, console::warn);
    }
}
