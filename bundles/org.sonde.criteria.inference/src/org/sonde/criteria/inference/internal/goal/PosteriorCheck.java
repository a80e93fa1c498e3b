package org.sonde.criteria.inference.internal.goal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Run;
import org.sonde.design.goal.Verifier;
import org.sonde.design.verification.Bootstrap;
import org.sonde.design.verification.Forecast;
import org.sonde.design.verification.PointKey;
import org.sonde.design.verification.PredictionCheck;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.options.text.Decimals;

/**
 * Checks a posterior by runs at points drawn from it. Each run gives the solver's own likelihood there, and its ratio
 * to the model's is an importance weight. Where the model is right, all the weights are 1.
 */
record PosteriorCheck(Inference goal, InputPosterior posterior) {
    /** A shift of the posterior by one standard deviation changes the logarithm of a weight by about this much. */
    private static final double LOG_WEIGHT = 1;

    private record Weighted(double value, double logWeight) {}

    Verifier of(int count, Seed seed) {
        Points all = posterior.inputs();
        List<double[]> shuffled =
                all.select(Ranks.rising(seed.stream().normals(all.size()))).rows();
        return new PredictionCheck(
                goal.quantity(),
                PointKey.fresh(shuffled, Lists.map(posterior.runs(), Run::inputs), count),
                run -> List.of(new Forecast(0, -LOG_WEIGHT, LOG_WEIGHT, logWeight(run))),
                (answer, done) -> Optional.of(Bootstrap.of(
                        Lists.map(done, run -> new Weighted(value(run), logWeight(run))),
                        some -> answer.value() + shift(some))),
                "The runs were drawn from the posterior. The check's interval is that of the mean alone, and it cannot find another solution far from this one."
                        + " A run is as predicted if the measurements are as likely under its results as under the model's, within a factor of "
                        + Decimals.rounded(Math.exp(LOG_WEIGHT), 2) + ".");
    }

    /** What the estimate is the mean of. */
    private double value(Run run) {
        double value = run.inputs()[goal.mainInput()];
        return posterior.space().inputs().get(goal.mainInput()).choices().isEmpty() ? value : value == 0 ? 1 : 0;
    }

    private double logWeight(Run run) {
        Map<String, double[]> predicted = posterior.emulator().fitted(run.inputs());
        return 0.5
                * Rows.sum(Rows.of(
                        goal.table().outputs(),
                        output -> squares(output, Objects.requireNonNull(predicted.get(output.name())))
                                - squares(output, output.in(run))));
    }

    /** χ² of the measurements against some values. An estimated error is the scatter around the best fit. */
    private double squares(Measured output, double[] values) {
        double[] data = output.values();
        if (output.errors().isPresent()) {
            return Rows.sum(
                    data.length,
                    i -> Math.pow((data[i] - values[i]) / output.errors().get()[i], 2));
        }
        double[] best = Objects.requireNonNull(
                posterior.emulator().fitted(posterior.best()).get(output.name()));
        return data.length
                * Rows.squaredDistance(data, values)
                / Math.max(Double.MIN_NORMAL, Rows.squaredDistance(data, best));
    }

    /** How far the weights move the mean. The error of sampling the points is in both terms, and cancels. */
    private static double shift(List<Weighted> runs) {
        double[] values = Rows.of(runs, Weighted::value);
        double[] weights = Resampling.weights(Rows.of(runs, Weighted::logWeight), 1);
        return Rows.dot(values, weights) / Rows.sum(weights) - Moments.mean(values);
    }
}
