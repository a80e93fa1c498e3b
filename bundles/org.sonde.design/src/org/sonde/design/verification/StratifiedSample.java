package org.sonde.design.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sonde.design.Run;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.goal.Estimate;
import org.sonde.design.goal.Event;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Resampling;

/**
 * Fresh runs that estimate an event's probability without the model's variance. Like meta-model importance sampling
 * (Dubourg, Deheeger and Sudret, 2013), it lets the model say where to run. That method draws only where the model
 * expects failure, so it cannot show an answer that is too small. Here the runs are spread over the {@link Strata}, of
 * which most are predicted to be safe.
 */
public final class StratifiedSample {
    /**
     * An estimate agrees with a probability if it is within this factor. Of 30 runs, one that is not as predicted
     * changes the estimate by a tenth or by a quarter, so a right answer has room for that, and an error by a factor of
     * 3 is far beyond it.
     */
    public static final double FACTOR = 1.5;

    /** How the runs are placed, in whole sentences. */
    public static final String METHOD =
            "The runs were drawn at random on both sides of the predicted limit, and at extreme values of the inputs."
                    + " A run is as predicted if it falls on the predicted side of the limit."
                    + " The estimate counts the runs on each side, and does not use the model's standard deviations."
                    + " It finds a gross error. It cannot confirm the last digits, nor rule out a small region of failure far from all runs.";

    private static final int DRAWS = 2000;

    private final boolean opposite;
    private final Map<Run, Double> known;
    private final List<Stratum> strata = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private final double samplingError;
    private final Seed seed;

    /**
     * @param first the index of its first run
     * @param weights the probability that each of its runs stands for
     * @param whole whether all its points are run
     */
    private record Stratum(Strata.Kind kind, double probability, int first, double[] weights, boolean whole) {}

    /** The model has seen the runs {@code done}. There are {@code count} points, unless fewer are left. */
    public StratifiedSample(EventModel model, RandomInputs inputs, List<Run> done, int count, Seed seed) {
        this.seed = seed;
        Strata all = new Strata(model, inputs, done, seed);
        opposite = all.opposite;
        known = all.known;
        samplingError = all.samplingError;
        Map<Strata.Kind, Integer> counts = allocate(all.members, count);
        all.members.forEach((kind, members) -> {
            double[] weights = Rows.of(members, Strata.Member::weight);
            int wanted = counts.getOrDefault(kind, 0);
            Resampling.Kept kept = wanted == 0
                    ? new Resampling.Kept(new int[0], new double[0])
                    : Resampling.keep(weights, wanted, seed.derive(kind.name()).stream());
            strata.add(new Stratum(
                    kind,
                    Rows.sum(weights),
                    points.size(),
                    Rows.of(kept.indices().length, k -> weights[kept.indices()[k]] / kept.chances()[k]),
                    all.finite && wanted == weights.length));
            Arrays.stream(kept.indices())
                    .forEach(index -> points.add(members.get(index).point()));
        });
    }

    /** By Sainte-Laguë's rule, so that the runs which a small stratum cannot take go to the others. */
    private static Map<Strata.Kind, Integer> allocate(Map<Strata.Kind, List<Strata.Member>> members, int count) {
        Map<Strata.Kind, Integer> counts = new EnumMap<>(Strata.Kind.class);
        for (int run = 0; run < count; run++) {
            members.entrySet().stream()
                    .filter(entry -> counts.getOrDefault(entry.getKey(), 0)
                            < entry.getValue().size())
                    .map(Map.Entry::getKey)
                    .max(Comparator.comparingDouble(kind -> kind.share / (counts.getOrDefault(kind, 0) + 0.5)))
                    .ifPresent(kind -> counts.merge(kind, 1, Integer::sum));
        }
        return counts;
    }

    public List<double[]> points() {
        return List.copyOf(points);
    }

    /** The earlier runs that count in the estimate, because the inputs take just their values with some probability. */
    public Set<Run> known() {
        return Collections.unmodifiableSet(known.keySet());
    }

    /** Whether an event held in a run; empty unless the run is done. */
    public static Optional<Boolean> holds(Event event, Run run) {
        return Optional.of(run)
                .filter(any -> run.isDone())
                .map(Run::outputs)
                .map(outputs -> event.at(run.inputs()).holds(output -> outputs[output]));
    }

    /** How many of the runs, one for each point, fell on the side that was predicted. */
    public int asPredicted(List<Run> runs, Function<Run, Optional<Boolean>> event) {
        double[] outcomes = outcomes(runs, event);
        return strata.stream()
                .mapToInt(stratum ->
                        (int) Arrays.stream(outcomes, stratum.first, stratum.first + stratum.weights.length)
                                .filter(outcome -> outcome == (stratum.kind == Strata.Kind.PAST ? 1 : 0))
                                .count())
                .sum();
    }

    /** An event's probability. A run with no result counts as predicted, and the interval covers both sides. */
    public Estimate probability(List<Run> runs, Function<Run, Optional<Boolean>> event) {
        double certain = certain(event);
        double[] outcomes = outcomes(runs, event);
        double value = certain + Rows.sum(Rows.of(strata, stratum -> estimate(stratum, outcomes)));
        double lower = Estimate.among(value, draws(certain, outcomes, 0)).lower();
        double upper = Estimate.among(value, draws(certain, outcomes, 1)).upper();
        Estimate found = new Estimate(Math.min(1, value), Math.min(1, lower), Math.min(1, upper));
        return opposite ? EventProbability.complement(found) : found;
    }

    /** The part of the rarer side's probability that the runs find where the model has predicted it. */
    public double confirmed(List<Run> runs, Function<Run, Optional<Boolean>> event) {
        double[] outcomes = outcomes(runs, event);
        return certain(event)
                + strata.stream()
                        .filter(stratum -> stratum.kind == Strata.Kind.PAST)
                        .mapToDouble(stratum -> estimate(stratum, outcomes))
                        .sum();
    }

    /** The probability of the known runs that are on the rarer side. */
    private double certain(Function<Run, Optional<Boolean>> event) {
        return known.entrySet().stream()
                .filter(entry -> event.apply(entry.getKey()).equals(Optional.of(!opposite)))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    /** For each run: 1 on the rarer side, 0 on the other, and NaN with no result. */
    private double[] outcomes(List<Run> runs, Function<Run, Optional<Boolean>> event) {
        return Rows.of(
                runs,
                run -> event.apply(run)
                        .map(holds -> holds != opposite ? 1.0 : 0.0)
                        .orElse(Double.NaN));
    }

    private static double estimate(Stratum stratum, double[] outcomes) {
        double predicted = stratum.kind == Strata.Kind.PAST ? 1 : 0;
        return stratum.weights.length == 0
                ? predicted * stratum.probability
                : Rows.sum(
                        stratum.weights.length,
                        k -> stratum.weights[k] * orElse(outcomes[stratum.first + k], predicted));
    }

    private static double orElse(double outcome, double fallback) {
        return Double.isNaN(outcome) ? fallback : outcome;
    }

    private double[] draws(double certain, double[] outcomes, double withoutResult) {
        RandomStream random = seed.derive("interval").stream();
        double[] draws = new double[DRAWS];
        Arrays.fill(draws, certain);
        for (Stratum stratum : strata) {
            Arrays.setAll(draws, k -> draws[k] + stratum.probability * share(stratum, outcomes, withoutResult, random));
        }
        Arrays.setAll(draws, k -> draws[k] * Math.exp(samplingError * random.normal()));
        return draws;
    }

    /**
     * One draw of a stratum's share of failures, by the Bayesian bootstrap (Rubin, 1981). The two strata beside the
     * limit state also get half a run of each outcome, which is Jeffreys' prior: a share is then uncertain even if all
     * their runs agree.
     */
    private static double share(Stratum stratum, double[] outcomes, double withoutResult, RandomStream random) {
        double failing = 0;
        double all = 0;
        if (!stratum.whole && (stratum.kind == Strata.Kind.PAST || stratum.kind == Strata.Kind.NEAR)) {
            // Half the square of a normal variable has the gamma law of shape ½.
            double weight = 0.5 * stratum.probability / Math.max(1, stratum.weights.length);
            failing = weight * Math.pow(random.normal(), 2);
            all = failing + weight * Math.pow(random.normal(), 2);
        }
        for (int k = 0; k < stratum.weights.length; k++) {
            double weight = stratum.weights[k] * (stratum.whole ? 1 : -Math.log(random.uniform()));
            failing += weight * orElse(outcomes[stratum.first + k], withoutResult);
            all += weight;
        }
        return all > 0 ? failing / all : 0;
    }

    /** Whether enough of the runs have a result for the check to mean something. */
    public static boolean mostHaveResults(List<Run> runs) {
        return 2 * runs.stream().filter(Run::isDone).count() > runs.size();
    }
}
