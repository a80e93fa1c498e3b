package org.sonde.criteria.inference.internal.goal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.criteria.inference.internal.data.Measured;
import org.sonde.criteria.inference.internal.posterior.InputPosterior;
import org.sonde.design.Run;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Verification;
import org.sonde.design.goal.Verifier;
import org.sonde.design.verification.Bootstrap;
import org.sonde.design.verification.PointKey;
import org.sonde.design.verification.StratifiedSample;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.sampling.Resampling;
import org.sonde.options.text.Decimals;

/**
 * Checks a posterior by runs at points drawn from it. Each run gives the solver's own likelihood there, and its ratio to the model's is an
 * importance weight. Where the model is right, all the weights are 1.
 */
final class PosteriorCheck implements Verifier {
    /** A run is as predicted if the logarithm of its weight is within this. A shift of the posterior by one standard deviation changes it by as much. */
    private static final double LOG_WEIGHT = 1;

    private static final double LEAST_SHARE = 0.8;
    private static final int FEWEST_FOR_ESTIMATE = 5;

    private final Inference goal;
    private final InputPosterior posterior;
    private final List<double[]> points;

    /** The standard deviation of each measurement, by the output's name. */
    private final Map<String, double[]> errors = new HashMap<>();

    private record Weighted(double value, double logWeight) {}

    PosteriorCheck(Inference goal, InputPosterior posterior, int count, Seed seed) {
        this.goal = goal;
        this.posterior = posterior;
        Set<PointKey> taken = posterior.runs().stream()
                .map(run -> PointKey.of(run.inputs()))
                .collect(Collectors.toCollection(HashSet::new));
        Points all = posterior.inputs();
        points = all.select(Ranks.rising(seed.stream().normals(all.size()))).rows().stream()
                .filter(point -> taken.add(PointKey.of(point)))
                .limit(count)
                .toList();
        Map<String, double[]> best = posterior.emulator().fitted(posterior.best());
        goal.table()
                .outputs()
                .forEach(output -> errors.put(output.name(), output.errors().orElseGet(() -> scatter(output, best))));
    }

    /** An error that is to be estimated is taken as the scatter around the best fit. */
    private static double[] scatter(Measured output, Map<String, double[]> best) {
        double[] errors = new double[output.size()];
        double squares = Rows.squaredDistance(output.values(), Objects.requireNonNull(best.get(output.name())));
        Arrays.fill(errors, Math.sqrt(Math.max(Double.MIN_NORMAL, squares / errors.length)));
        return errors;
    }

    @Override
    public List<double[]> points() {
        return points;
    }

    @Override
    public Verification judge(Estimate answer, List<Run> runs) {
        List<Weighted> done = runs.stream()
                .filter(run -> run.state() == Run.State.DONE)
                .map(run -> new Weighted(value(run), logWeight(run)))
                .toList();
        int met = (int) done.stream()
                .filter(each -> Math.abs(each.logWeight) <= LOG_WEIGHT)
                .count();
        return new Verification(
                goal.quantity(),
                runs.size(),
                met,
                Optional.of(done)
                        .filter(some -> some.size() >= FEWEST_FOR_ESTIMATE)
                        .map(all -> Bootstrap.of(all, some -> answer.value() + shift(some))),
                StratifiedSample.mostHaveResults(runs) && met >= LEAST_SHARE * done.size(),
                List.of(
                        "The runs were drawn from the posterior. A run is as predicted if the measurements are as likely under its results as under the model's,"
                                + " within a factor of " + Decimals.rounded(Math.exp(LOG_WEIGHT), 2)
                                + ". The check agrees if " + Decimals.percent(LEAST_SHARE) + " of the results are."
                                + " Its interval is that of the mean alone, and it cannot find another solution far from this one."));
    }

    /** What the estimate is the mean of. */
    private double value(Run run) {
        double value = run.inputs()[goal.mainInput()];
        return posterior.space().inputs().get(goal.mainInput()).choices().isEmpty() ? value : value == 0 ? 1 : 0;
    }

    private double logWeight(Run run) {
        Map<String, double[]> predicted = posterior.emulator().fitted(run.inputs());
        return goal.table().outputs().stream()
                .mapToDouble(output -> 0.5
                        * (squares(output, Objects.requireNonNull(predicted.get(output.name())))
                                - squares(output, output.in(run))))
                .sum();
    }

    /** χ² of the measurements against some values. */
    private double squares(Measured output, double[] values) {
        double[] own = Objects.requireNonNull(errors.get(output.name()));
        return IntStream.range(0, own.length)
                .mapToDouble(i -> Math.pow((output.values()[i] - values[i]) / own[i], 2))
                .sum();
    }

    /** How far the weights move the mean. The error of sampling the points is in both terms, and cancels. */
    private static double shift(List<Weighted> runs) {
        double[] values = runs.stream().mapToDouble(Weighted::value).toArray();
        double[] weights = Resampling.weights(
                runs.stream().mapToDouble(Weighted::logWeight).toArray(), 1);
        return Rows.dot(values, weights) / Arrays.stream(weights).sum() - Moments.mean(values);
    }
}
