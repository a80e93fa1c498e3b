package org.sonde.design.event;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/**
 * What independent models of some outputs say about an event. The limits on each output define an interval. An "any" event means
 * that some output is outside its interval, and an "all" event means that every output is inside. An output with a limit that is a formula must have no other.
 */
public final class EventModel {

    private static final int RUNS_FOR_ROUGH_DEVIATIONS = 200;

    private final Map<Integer, OutputModel> models;

    /** The event on the latent scales. */
    private final Event event;

    public EventModel(Event event, Map<Integer, OutputModel> models) {
        Map<Integer, OutputModel> focused = new HashMap<>(models);
        for (int output : event.outputs()) {
            List<Limit> limits = event.limitsOn(output);
            Optional<Threshold.Formula> formula = event.thresholds().stream()
                    .filter(each -> each.output() == output)
                    .flatMap(each -> each.formula().stream())
                    .findFirst();
            if (formula.isPresent()) {
                focused.computeIfPresent(
                        output,
                        (any, model) -> model.against(
                                formula.get().value(), limits.get(0).threshold()));
            } else if (limits.size() == 1) {
                focused.computeIfPresent(
                        output,
                        (any, model) -> model.near(
                                limits.get(0).threshold(), limits.get(0).above()));
            }
        }
        this.models = Map.copyOf(focused);
        this.event = new Event(
                event.thresholds().stream()
                        .map(each -> new Threshold(each.output(), each.limit().onLatentScale(model(each.output()))))
                        .toList(),
                event.all());
    }

    /** The values that matter for an event: those from each output's lowest limit to its highest. */
    public static List<Interest> interests(Event event) {
        return event.thresholds().stream()
                .map(each ->
                        Interest.in(each.output(), ValueRange.at(each.limit().threshold())))
                .toList();
    }

    public static EventModel of(Event event, Models models) {
        return new EventModel(
                event, event.outputs().stream().collect(Collectors.toMap(output -> output, models::model)));
    }

    /** The event, with each limit on the latent scale of its output. */
    public Event event() {
        return event;
    }

    public Posterior posterior(int output) {
        return model(output).latent();
    }

    public OutputModel model(int output) {
        return Objects.requireNonNull(models.get(output));
    }

    /** The runs that the models have been given. */
    public Points runs() {
        return posterior(event.outputs().get(0)).observations().points();
    }

    /** At how many of the runs the event held. */
    public long occurrences() {
        double[][] values = byOutput(output -> posterior(output).observations().values());
        return IntStream.range(0, runs().size())
                .filter(run -> event.holds(output -> values[output][run]))
                .count();
    }

    /** How many of the outputs gave one value in every run. */
    public long flatOutputs() {
        return models.values().stream().filter(OutputModel::isFlat).count();
    }

    public boolean isFlat() {
        return flatOutputs() == models.size();
    }

    /** At each point, the z for which the event has the probability Φ(z). */
    public double[] zScores(Points points) {
        return zScores(output -> outside(output, points));
    }

    /**
     * A cheaper version of {@link #zScores}, for finding where the event may hold. With very many runs it uses the exact means,
     * and the larger standard deviations of a model of only some of the runs.
     */
    public Function<Points, double[]> roughZScores() {
        if (runs().size() <= 2 * RUNS_FOR_ROUGH_DEVIATIONS
                || models.values().stream().anyMatch(OutputModel::hasPieces)) {
            return this::zScores;
        }
        Map<Integer, Posterior> smaller = new HashMap<>();
        event.outputs().forEach(output -> smaller.put(output, onSomeRuns(posterior(output))));
        return points -> zScores(output -> {
            double[] means = posterior(output).means(points);
            Prediction rough = Objects.requireNonNull(smaller.get(output)).predict(points);
            return outside(
                    output,
                    limit -> IntStream.range(0, means.length)
                            .mapToDouble(i -> limit.zScore(means[i], rough.sd(i)))
                            .toArray());
        });
    }

    private static Posterior onSomeRuns(Posterior posterior) {
        try {
            return posterior.thinnedTo(RUNS_FOR_ROUGH_DEVIATIONS);
        } catch (CannotFitException tooFewForTheTrend) {
            return posterior;
        }
    }

    private double[] zScores(Function<Integer, double[]> outside) {
        double[] zScores = event.outputs().stream()
                .map(outside)
                .reduce((first, second) -> {
                    Arrays.setAll(first, i -> LimitProbability.zScoreOfEither(first[i], second[i]));
                    return first;
                })
                .orElseThrow();
        Rows.scale(zScores, event.all() ? -1 : 1);
        return zScores;
    }

    /** An array for each output that has a limit, at its index. */
    public double[][] byOutput(IntFunction<double[]> values) {
        double[][] all = new double[Collections.max(models.keySet()) + 1][0];
        event.outputs().forEach(output -> all[output] = values.apply(output));
        return all;
    }

    /**
     * The probability, at each point, that all the other outputs are inside their intervals, so that the event depends on this
     * output.
     */
    public double[] othersInside(int output, Points points) {
        double[] chances = new double[points.size()];
        Arrays.fill(chances, 1);
        for (int other : event.outputs()) {
            if (other != output) {
                double[] outside = outside(other, points);
                Arrays.setAll(chances, i -> chances[i] * Normal.cdf(-outside[i]));
            }
        }
        return chances;
    }

    /** The z-score of the event that an output is outside its interval. */
    private double[] outside(int output, Points points) {
        Prediction prediction = posterior(output).predict(points);
        return outside(output, limit -> limit.zScores(prediction));
    }

    private double[] outside(int output, Function<Limit, double[]> ofLimit) {
        return event.limitsOn(output).stream()
                .map(limit -> {
                    double[] zScores = ofLimit.apply(limit);
                    Rows.scale(zScores, event.all() ? -1 : 1);
                    return zScores;
                })
                .reduce((first, second) -> {
                    Arrays.setAll(first, i -> LimitProbability.zScoreOutside(first[i], second[i]));
                    return first;
                })
                .orElseThrow();
    }
}
