package org.sonde.design.verification;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.design.Variables;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Seed;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.text.Decimals;

/**
 * Compares fresh runs with their predictions. Its estimate is Q² on those runs.
 *
 * @param name of the main quantity
 * @param forecasts of a run that is done: one for each quantity that the goal is about, the main one first
 * @param where the places of the runs, in words that follow "The runs were"
 */
public record PredictionCheck(String name, Function<Run, List<Forecast>> forecasts, List<double[]> points, String where)
        implements Verifier {
    /** A sound model predicts over 95% of the runs. Of 30, it then misses this share less than once in 1,000 checks. */
    private static final double LEAST_SHARE = 0.8;

    private static final int FEWEST_FOR_VARIANCE = 5;

    /** At points that are drawn from the inputs' laws and ranges. {@code models} are by output, the main one first. */
    public static PredictionCheck of(Variables variables, Map<Integer, OutputModel> models, int count, Seed seed) {
        InputSpace space = variables.space();
        Set<PointKey> taken = models.values().iterator().next().observations().points().rows().stream()
                .map(PointKey::of)
                .collect(Collectors.toCollection(HashSet::new));
        return new PredictionCheck(
                variables.outputNames().get(models.keySet().iterator().next()),
                run -> models.entrySet().stream()
                        .map(entry -> Forecast.of(variables, entry.getKey(), entry.getValue(), run))
                        .toList(),
                // Where the inputs have few values, many draws are points that have been run.
                space.drawLikely(4 * count + taken.size(), seed.stream()).rows().stream()
                        .filter(point -> taken.add(PointKey.of(point)))
                        .limit(count)
                        .toList(),
                "drawn from the inputs' laws and ranges");
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        List<List<Forecast>> done = runs.stream()
                .filter(run -> run.state() == Run.State.DONE)
                .map(forecasts)
                .toList();
        int met = (int) done.stream()
                .filter(each -> each.stream().allMatch(Forecast::isMet))
                .count();
        List<Forecast> main = done.stream().map(each -> each.get(0)).toList();
        double variance = main.size() < FEWEST_FOR_VARIANCE
                ? 0
                : Moments.squares(main.stream().mapToDouble(Forecast::observed).toArray()) / main.size();
        return new Verification(
                "Share of the variance of " + name + " that the model predicts (Q²)",
                runs.size(),
                met,
                variance > 0
                        ? Optional.of(Bootstrap.of(main, some -> 1 - meanSquaredError(some) / variance))
                        : Optional.empty(),
                StratifiedSample.mostHaveResults(runs) && met >= LEAST_SHARE * done.size(),
                List.of("The runs were " + where + ". A run is as predicted if it lies within " + Forecast.RANGE
                        + ". The check agrees if " + Decimals.percent(LEAST_SHARE) + " of the results do."));
    }

    private static double meanSquaredError(List<Forecast> forecasts) {
        return forecasts.stream()
                .mapToDouble(each -> Math.pow(each.observed() - each.predicted(), 2))
                .average()
                .orElseThrow();
    }
}
