package org.sonde.criteria.optimization.internal.belief;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.internal.problem.DesignLimit;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.design.event.EventModel;
import org.sonde.design.event.EventProbability;
import org.sonde.design.event.RandomInputs;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.special.Normal;

/** The failure probability of each limit at one design, and whether those are known well enough. */
final class Reliabilities {
    /** The greatest width of the interval of an index that is near the one asked. */
    private static final double WIDTH = 0.06;

    /** By how much that interval may reach below the index asked. */
    private static final double SHORTFALL = 0.02;

    /** An index that is surely this far above the one asked needs no more runs. */
    private static final double SURPLUS = 0.1;

    /** Relative, for a probability that is reported. */
    private static final double TOLERANCE = 0.05;

    private final List<DesignLimit> limits;
    private final List<EventProbability> probabilities;
    private final Domain domain;

    /** The seed is fixed, so that the sampling error changes little from one step to the next. */
    Reliabilities(OptimumBelief belief, double[] design) {
        domain = belief.surface().domain();
        limits = belief.problem().limits();
        RandomInputs inputs = belief.problem().robustness().orElseThrow().inputs(design, UnaryOperator.identity());
        probabilities = Lists.map(
                limits,
                limit -> new EventProbability(
                        EventModel.of(limit.event(), belief.models()), inputs, TOLERANCE, new Seed(1)));
    }

    /** The reliability index of a probability, within the normal scores that the laws reach. */
    static double index(double probability) {
        double tail = Math.max(Normal.cdf(-Law.LARGEST_SCORE), Math.min(probability, 1 - probability));
        return (probability < 0.5 ? -1 : 1) * Normal.quantile(tail);
    }

    /** Of the limit with this index among the limits. */
    Estimate probability(int limit) {
        return probabilities.get(limit).estimate();
    }

    boolean areSettled() {
        return unsettled().isEmpty();
    }

    /** Runs that would settle the most doubtful limit, the best first. */
    List<double[]> probes() {
        return unsettled().stream()
                .limit(1)
                .flatMap(limit -> probabilities.get(limit).doubtfulPoints().stream())
                .map(domain::withinRanges)
                .toList();
    }

    private List<Integer> unsettled() {
        IntToDoubleFunction least = k -> index(probability(k).upper());
        IntToDoubleFunction width = k -> index(probability(k).lower()) - least.applyAsDouble(k);
        return IntStream.range(0, limits.size())
                .filter(k -> least.applyAsDouble(k) - limits.get(k).index()
                        < (width.applyAsDouble(k) > WIDTH ? SURPLUS : -SHORTFALL))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -width.applyAsDouble(k)))
                .toList();
    }
}
