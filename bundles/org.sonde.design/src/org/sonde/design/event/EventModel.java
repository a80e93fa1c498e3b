package org.sonde.design.event;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sonde.design.goal.Event;
import org.sonde.design.goal.Interest;
import org.sonde.design.goal.Limit;
import org.sonde.design.goal.Models;
import org.sonde.design.goal.Threshold;
import org.sonde.design.interval.PathInterval;
import org.sonde.gp.CannotFitException;
import org.sonde.gp.OutputModel;
import org.sonde.gp.Posterior;
import org.sonde.gp.Prediction;
import org.sonde.gp.ValueRange;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.cache.Lazy;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.numerics.special.Normal;

/**
 * What independent models of some outputs say about an event. An output with a limit that is a formula must have no
 * other.
 */
public final class EventModel {

    private static final int FEW_RUNS = 200;

    /** Beyond this z-score, the probability of the other side cannot be resolved. */
    private static final double NO_DOUBT = -Normal.quantile(EventProbability.RESOLUTION);

    /** With this many runs, the {@link #inflationOfSums} is 2. */
    private static final double RUNS_THAT_DOUBLE = 15;

    /** The index that the model of the crashes has among those of the outputs. */
    private static final int CRASH = -1;

    private static final Limit CRASHES = new Limit(0.5, true);

    private final Map<Integer, OutputModel> models = new LinkedHashMap<>();
    private final Lazy<Map<Integer, Posterior>> thinned = new Lazy<>(this::thin);
    private final Models source;
    private final boolean hasFormulas;
    private final Optional<CrashMeaning> meaning;

    /** The event on the latent scales. */
    private final Event event;

    /** {@code crashes} is empty to take the outputs' predictions also where the solver crashes. */
    public EventModel(Event event, Models source, Optional<CrashMeaning> crashes) {
        this.source = source;
        hasFormulas =
                event.thresholds().stream().anyMatch(each -> each.formula().isPresent());
        meaning = crashes.filter(any -> source.crashes().isPresent());
        for (Threshold each : event.thresholds()) {
            OutputModel whole = source.model(each.output());
            Limit limit = each.limit();
            models.put(
                    each.output(),
                    each.formula()
                            .map(formula -> whole.against(formula.value(), limit.threshold()))
                            .orElseGet(() -> event.limitsOn(each.output()).size() == 1
                                    ? whole.near(limit.threshold(), limit.above())
                                    : whole));
        }
        meaning.ifPresent(
                any -> models.put(CRASH, source.crashes().orElseThrow().model().believing(source.believed())));
        this.event = event.reduce(
                each -> Event.of(each.output(), each.limit().onLatentScale(model(each.output()))), Event::of);
    }

    /** The event that the solver crashes. */
    public static EventModel ofCrashes(Models models) {
        return new EventModel(new Event(List.of(), false), models, Optional.of(CrashMeaning.FAILURE));
    }

    /** The values that matter for an event: those from each output's lowest limit to its highest. */
    public static List<Interest> interests(Event event) {
        return Lists.map(
                event.thresholds(),
                each -> Interest.in(each.output(), ValueRange.at(each.limit().threshold())));
    }

    public static EventModel of(Event event, Models models) {
        return new EventModel(event, models, Optional.empty());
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

    /** The greatest of the outputs' {@linkplain Models#inflation inflations}. */
    public double inflation() {
        return event.outputs().stream().mapToDouble(source::inflation).max().orElse(1);
    }

    /**
     * What multiplies the inflation for a sum over the inputs, such as a probability. Single errors show how large they
     * are, and not how well they cancel. A model of few runs expects them to cancel more than they do.
     */
    public double inflationOfSums() {
        return 1 + RUNS_THAT_DOUBLE / (runs().size() + source.coarseRuns().size());
    }

    /** The limits, and that of the crashes if they count, on the latent scales. */
    public List<Threshold> limits() {
        return Lists.concat(
                event.thresholds(), meaning.isPresent() ? List.of(new Threshold(CRASH, CRASHES)) : List.of());
    }

    /** The {@link #event}, with the crashes as one more limit if they count. */
    public Event withCrashes() {
        return meaning.map(crash -> {
                    boolean safe = crash == CrashMeaning.SAFE;
                    return Event.of(List.of(event, Event.of(CRASH, new Limit(CRASHES.threshold(), !safe))), safe);
                })
                .orElse(event);
    }

    /** For each of some sample paths, 1 at each point where the event holds on it, and otherwise 0. */
    double[][] onPaths(Points points, PathInterval method, RandomStream random) {
        Map<Integer, double[][]> paths = paths(points, method, random);
        Event whole = withCrashes();
        return Rows.matrix(
                method.count(),
                k -> Rows.map(
                        Systems.excess(
                                whole,
                                points.size(),
                                each -> Rows.map(
                                        Objects.requireNonNull(paths.get(each.output()))[k], each.limit()::excess)),
                        excess -> excess > 0 ? 1 : 0));
    }

    /** By output: sample paths on its latent scale, as far from the mean as the runs call for. */
    public Map<Integer, double[][]> paths(Points points, PathInterval method, RandomStream random) {
        Map<Integer, double[][]> paths = new HashMap<>();
        models.forEach((output, model) -> paths.put(
                output,
                method.paths(
                        model, output == CRASH ? 1 : source.inflation(output) * inflationOfSums(), points, random)));
        return paths;
    }

    /** The runs that the models have been given. */
    public Points runs() {
        return posterior(limits().get(0).output()).observations().points();
    }

    /** The fewest derivatives that a run gives of any of the outputs. */
    public int derivatives() {
        return event.outputs().stream()
                .mapToInt(output -> model(output).knowledge().derivatives().size())
                .min()
                .orElse(0);
    }

    /** At how many of the runs the event held. */
    private long occurrences() {
        double[][] values = byOutput(output -> posterior(output).observations().values());
        return IntStream.range(0, runs().size())
                .filter(run -> event.holds(output -> values[output][run]))
                .count();
    }

    /** The event's own words, and those for a crash that is a failure. */
    public String describe(String event) {
        return event + (meaning.equals(Optional.of(CrashMeaning.FAILURE)) ? " or a crash" : "");
    }

    /** Whether some run had the event. A crash that is a failure counts. */
    public boolean hasOccurred() {
        return occurrences() > 0 || meaning.equals(Optional.of(CrashMeaning.FAILURE));
    }

    /** Whether runs lie on both sides of the limit. Until they do, no run confirms the predicted limit state. */
    public boolean isBracketed() {
        return hasOccurred() && (occurrences() < runs().size() || meaning.equals(Optional.of(CrashMeaning.SAFE)));
    }

    /** How many of the outputs gave one value in every run. */
    public long flatOutputs() {
        return models.values().stream().filter(OutputModel::isFlat).count();
    }

    public boolean isFlat() {
        return flatOutputs() == models.size();
    }

    /** For each input: 1 if the event can only become likelier as it rises, −1 if as it falls, and otherwise 0. */
    public double[] directions() {
        List<Map<Integer, Integer>> claims =
                Lists.map(limits(), limit -> model(limit.output()).knowledge().directions());
        return Rows.of(runs().dimension(), j -> {
            double[] each = Rows.of(
                    claims.size(),
                    k -> claims.get(k).getOrDefault(j, 0)
                            * (limits().get(k).limit().above() ? 1 : -1));
            return hasFormulas || Moments.extent(each) > 0 ? 0 : each[0];
        });
    }

    /** At each point, the z for which the event has the probability Φ(z). */
    public double[] zScores(Points points) {
        if (meaning.isEmpty()) {
            return ofOutputs(points);
        }
        double[] crash = CRASHES.zScores(posterior(CRASH).predict(points));
        double[] own = event.thresholds().isEmpty() ? crash : ofOutputs(points);
        double sign = meaning.get() == CrashMeaning.FAILURE ? 1 : -1;
        return own == crash
                ? crash
                : Rows.of(own.length, i -> sign * LimitProbability.zScoreOfEither(sign * own[i], crash[i]));
    }

    private double[] ofOutputs(Points points) {
        return system(points, this::posterior).zScores();
    }

    private SystemProbability system(Points points, IntFunction<Posterior> model) {
        Map<Integer, Prediction> predictions = new HashMap<>();
        return new SystemProbability(
                event,
                points.size(),
                each -> each.limit()
                        .zScores(predictions.computeIfAbsent(
                                each.output(), output -> model.apply(output).predict(points))));
    }

    /** A cheaper form of {@link #zScores}, for finding where the event may hold. Its doubt may be too great. */
    public double[] roughZScores(Points points) {
        Map<Integer, Posterior> few = thinned.get();
        if (few.isEmpty()) {
            return zScores(points);
        }
        IntFunction<Posterior> smaller = output -> Objects.requireNonNull(few.get(output));
        return refined(
                system(points, smaller).zScores(),
                points,
                doubtful -> new SystemProbability(event, doubtful.size(), each -> {
                            double[] means = posterior(each.output()).means(doubtful);
                            Prediction rough = smaller.apply(each.output()).predict(doubtful);
                            return Rows.of(means.length, i -> each.limit().zScore(means[i], rough.sd(i)));
                        })
                        .zScores());
    }

    /** The same probabilities as from {@link #zScores}, which is called only where the rough ones leave a doubt. */
    double[] screenedZScores(Points points) {
        return thinned.get().isEmpty() ? zScores(points) : refined(roughZScores(points), points, this::zScores);
    }

    private static double[] refined(double[] zScores, Points points, Function<Points, double[]> better) {

        int[] doubtful = Ranks.where(zScores.length, i -> Math.abs(zScores[i]) < NO_DOUBT);
        double[] found = doubtful.length == 0 ? zScores : better.apply(points.select(doubtful));
        IntStream.range(0, doubtful.length).forEach(k -> zScores[doubtful[k]] = found[k]);
        return zScores;
    }

    /** With very many runs, each output's model of only some of them. Its standard deviations are the larger ones. */
    private Map<Integer, Posterior> thin() {
        Map<Integer, Posterior> few = new HashMap<>();
        if (runs().size() > 2 * FEW_RUNS
                && meaning.isEmpty()
                && models.values().stream().noneMatch(OutputModel::hasPieces)) {
            event.outputs().forEach(output -> few.put(output, onSomeRuns(posterior(output))));
        }
        return few;
    }

    private static Posterior onSomeRuns(Posterior posterior) {
        try {
            return posterior.thinnedTo(FEW_RUNS);
        } catch (CannotFitException tooFewForTheTrend) {
            return posterior;
        }
    }

    /** An array for each output that has a limit, at its index. */
    public double[][] byOutput(IntFunction<double[]> values) {
        double[][] all = new double[Collections.max(models.keySet()) + 1][0];
        event.outputs().forEach(output -> all[output] = values.apply(output));
        return all;
    }

    /**
     * At each point, the probability that the other outputs and the crashes leave the event to one of the {@link
     * #limits}.
     */
    public double[] relevance(Threshold limit, Points points) {
        if (limit.output() == CRASH) {
            return Rows.map(ofOutputs(points), z -> Normal.cdf(meaning.orElseThrow() == CrashMeaning.FAILURE ? -z : z));
        }
        double[] chances = event.thresholds().size() == 1
                ? Rows.of(points.size(), i -> 1)
                : system(points, this::posterior).importance(limit);
        if (meaning.isPresent()) {
            Rows.multiply(chances, Rows.map(CRASHES.zScores(posterior(CRASH).predict(points)), z -> Normal.cdf(-z)));
        }
        return chances;
    }
}
