package org.sonde.design.verification;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.text.Decimals;

/**
 * Compares fresh runs with their predictions.
 *
 * @param forecasts of a run that is done: one for each quantity that the goal is about, the main one first
 * @param estimate of the {@code quantity}, from the answer and five or more runs that are done
 * @param method sentences on where the runs are, and on when one is as predicted
 */
public record PredictionCheck(
        String quantity,
        List<double[]> points,
        Function<Run, List<Forecast>> forecasts,
        BiFunction<Estimate, List<Run>, Optional<Estimate>> estimate,
        String method)
        implements Verifier {
    /** A sound model predicts over 95% of the runs. Of 30, it then misses this share less than once in 1,000 checks. */
    private static final double LEAST_SHARE = 0.8;

    private static final int FEWEST_FOR_ESTIMATE = 5;

    /** At points that are drawn from the inputs' laws and ranges. {@code models} are by output, the main one first. */
    public static PredictionCheck of(Variables variables, Map<Integer, OutputModel> models, int count, Seed seed) {
        List<double[]> taken =
                models.values().iterator().next().observations().points().rows();
        // Where the inputs have few values, many draws are points that have been run.
        List<double[]> drawn = variables
                .space()
                .drawLikely(4 * count + taken.size(), seed.stream())
                .rows();
        return ofOutput(
                variables.outputNames().get(models.keySet().iterator().next()),
                PointKey.fresh(drawn, taken, count),
                run -> Lists.map(
                        models.entrySet(), each -> Forecast.of(variables, each.getKey(), each.getValue(), run)),
                "drawn from the inputs' laws and ranges");
    }

    /** Its estimate is Q² on the fresh runs. {@code where} follows the words "The runs were". */
    public static PredictionCheck ofOutput(
            String name, List<double[]> points, Function<Run, List<Forecast>> forecasts, String where) {
        return new PredictionCheck(
                "Share of the variance of " + name + " that the model predicts (Q²)",
                points,
                forecasts,
                (answer, done) ->
                        predictivity(Lists.map(done, run -> forecasts.apply(run).get(0))),
                "The runs were " + where + ". A run is as predicted if it lies within " + Forecast.RANGE + ".");
    }

    private static Optional<Estimate> predictivity(List<Forecast> all) {
        double total = Moments.squares(Rows.of(all, Forecast::observed));
        ToDoubleFunction<List<Forecast>> share = some ->
                1 - Rows.squaredDistance(Rows.of(some, Forecast::observed), Rows.of(some, Forecast::predicted)) / total;
        return total > 0 ? Optional.of(Bootstrap.of(all, share)) : Optional.empty();
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        List<Run> done = Lists.filter(runs, Run::isDone);
        int met = Lists.filter(done, run -> forecasts.apply(run).stream().allMatch(Forecast::isMet))
                .size();
        return new Verification(
                quantity,
                runs.size(),
                met,
                done.size() < FEWEST_FOR_ESTIMATE ? Optional.empty() : estimate.apply(answer, done),
                StratifiedSample.mostHaveResults(runs) && met >= LEAST_SHARE * done.size(),
                List.of(method + " The check agrees if " + Decimals.percent(LEAST_SHARE) + " of the results are."));
    }
}
