package org.sonde.design.verification;

import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.Points;

/**
 * What a model that had not seen a run expected of it, and what the run gave.
 *
 * @param low with {@code high}, the range that was expected
 */
public record Forecast(double predicted, double low, double high, double observed) {
    /** The range in words, after "within". */
    public static final String RANGE = "three standard deviations of the prediction, plus 1% of the output's spread";

    /** An error below this share of an output's spread is no surprise, however sure the model was. */
    public static final double NEGLIGIBLE = 0.01;

    /** For a run that is done. {@code model} is of the output with this index. */
    public static Forecast of(Variables variables, int output, OutputModel model, Run run) {
        double error = variables
                .errorIndex(output)
                .map(index -> Math.abs(run.outputs()[index]))
                .orElse(0.0);
        return of(model, run.inputs(), run.outputs()[output], error);
    }

    /** {@code error} is the standard error of the value observed, apart from the model's own noise. */
    public static Forecast of(OutputModel model, double[] point, double observed, double error) {
        OutputPrediction there = model.predict(Points.of(point));
        double median = there.median(0);
        double noise = PathInterval.SURE * Math.hypot(model.noiseAt(median) + model.scatter(point), error);
        double slack = model.stepAt(median) + NEGLIGIBLE * model.observations().spread();
        return new Forecast(
                median,
                median - Math.hypot(median - there.quantile(0, -PathInterval.SURE), noise) - slack,
                median + Math.hypot(there.quantile(0, PathInterval.SURE) - median, noise) + slack,
                observed);
    }

    public boolean isMet() {
        return low <= observed && observed <= high;
    }
}
