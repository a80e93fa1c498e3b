package org.sonde.design.fit;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sonde.gp.OutputModel;
import org.sonde.gp.OutputPrediction;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * How well a model predicts each run from the other runs. Each array has a row for each number of the output, with an
 * entry for each run.
 *
 * @param sds the standard deviations that the model expects of those errors
 */
public record Accuracy(double[][] values, double[][] errors, double[][] sds) {
    public static Accuracy of(OutputModel model) {
        OutputPrediction leftOut = model.leaveOneOut();
        double[] values = model.observations().values();
        return new Accuracy(
                new double[][] {values},
                new double[][] {Rows.of(values.length, run -> values[run] - leftOut.median(run))},
                new double[][] {
                    Rows.of(
                            values.length,
                            run -> Math.hypot(
                                    leftOut.sd(run),
                                    model.noiseAt(values[run])
                                            + model.scatter(model.observations()
                                                    .points()
                                                    .row(run))))
                });
    }

    public int runs() {
        return values[0].length;
    }

    /** For each run, its squared errors as a share of the variation of all the runs. */
    public double[] shares() {
        double total = Rows.sum(values.length, i -> Moments.squares(values[i]));
        return Rows.of(runs(), run -> Rows.sum(errors.length, i -> errors[i][run] * errors[i][run]) / total);
    }

    public double q2() {
        return 1 - Rows.sum(shares());
    }

    public double rootMeanSquareError() {
        return Math.sqrt(Rows.sum(errors.length, i -> Rows.dot(errors[i], errors[i])) / errors.length / runs());
    }

    /** The share of the errors that are within two standard deviations, once those are multiplied by a factor. */
    public double coverage(double inflation) {
        return Rows.sum(
                        errors.length,
                        i -> Ranks.where(runs(), run -> Math.abs(errors[i][run]) <= 2 * inflation * sds[i][run]).length)
                / errors.length
                / runs();
    }

    /** From the least value to the greatest. */
    public double spread() {
        return Moments.extent(Stream.of(values).flatMapToDouble(Arrays::stream).toArray());
    }
}
