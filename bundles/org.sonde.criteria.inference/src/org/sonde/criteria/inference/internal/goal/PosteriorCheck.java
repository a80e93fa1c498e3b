package org.sonde.criteria.inference.internal.goal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.criteria.inference.internal.text.Residuals;
import org.sonde.design.Run;
import org.sonde.design.goal.Verifier;
import org.sonde.design.posterior.Experiments;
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
        List<Residuals> fits = Residuals.of(posterior);
        Points all = posterior.inputs();
        int[] order = Ranks.rising(seed.stream().normals(all.size()));
        Experiments tests = goal.experiments();
        List<double[]> shuffled = Lists.of(order.length, k -> tests.at(all.row(order[k]), k % tests.size()));
        return new PredictionCheck(
                goal.quantity(),
                PointKey.fresh(shuffled, Lists.map(posterior.runs(), Run::inputs), count),
                run -> List.of(new Forecast(0, -LOG_WEIGHT, LOG_WEIGHT, logWeight(fits, run))),
                (answer, done) -> Optional.of(Bootstrap.of(
                        Lists.map(done, run -> new Weighted(value(run), logWeight(fits, run))),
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

    /** A run stands in for the model in its own test. */
    private double logWeight(List<Residuals> fits, Run run) {
        Map<String, double[]> predicted = posterior.emulator().fitted(run.inputs());
        int test = goal.experiments().nearest(run.inputs());
        return 0.5
                * Rows.sum(Rows.of(fits, fit -> {
                    Measured output = fit.output();
                    double[] values = Objects.requireNonNull(predicted.get(output.name()));
                    double before = fit.squares(values);
                    double[] results = goal.table().in(run, output, test);
                    System.arraycopy(results, 0, values, output.start(test), results.length);
                    return before - fit.squares(values);
                }));
    }

    /** How far the weights move the mean. The error of sampling the points is in both terms, and cancels. */
    private static double shift(List<Weighted> runs) {
        double[] values = Rows.of(runs, Weighted::value);
        double[] weights = Resampling.weights(Rows.of(runs, Weighted::logWeight), 1);
        return Rows.dot(values, weights) / Rows.sum(weights) - Moments.mean(values);
    }
}
