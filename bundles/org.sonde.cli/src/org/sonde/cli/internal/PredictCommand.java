package org.sonde.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.sonde.design.Variables;
import org.sonde.design.fit.FittedModels;
import org.sonde.gp.Prediction;
import org.sonde.numerics.Points;
import org.sonde.report.Sheet;
import org.sonde.study.run.Snapshot;
import picocli.CommandLine.Command;

/** {@code sonde predict}. */
@Command(
        name = "predict",
        description =
                "Print each output's predicted mean and standard deviation at some points, as CSV. Runs no solver.")
final class PredictCommand extends PointsCommand {
    PredictCommand(Console console) {
        super(console);
    }

    @Override
    Sheet evaluate(Snapshot snapshot, Points points) {
        Variables variables = snapshot.study().variables();
        FittedModels models = snapshot.models();
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        for (int output = 0; output < variables.outputs().size(); output++) {
            Prediction prediction = models.predict(output, points);
            columns.put(variables.outputNames().get(output) + "_mean", prediction::mean);
            columns.put(variables.outputNames().get(output) + "_sd", prediction::sd);
        }
        models.warnings().forEach(warning -> console.err().println("Warning: " + warning));
        return Sheet.of(variables.space().names(), points, columns);
    }
}
