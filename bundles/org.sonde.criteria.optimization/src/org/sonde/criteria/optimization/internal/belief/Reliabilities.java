package org.sonde.criteria.optimization.internal.belief;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.FailureProbability;
import org.sonde.criteria.optimization.internal.response.ReliabilityResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.design.goal.Estimate;
import org.sonde.numerics.parallel.Parallel;

/** The failure probability of each limit at one design, and whether those are known well enough. */
final class Reliabilities {
    /** The greatest width of the interval of an index that is near the one asked. */
    private static final double WIDTH = 0.06;

    /** By how much that interval may reach below the index asked. */
    private static final double SHORTFALL = 0.02;

    /** An index that is surely this far above the one asked needs no more runs. */
    private static final double SURPLUS = 0.1;

    private final List<ReliabilityResponse> limits;
    private final List<FailureProbability> probabilities;
    private final Domain domain;

    Reliabilities(ResponseSurface surface, double[] design) {
        domain = surface.domain();
        limits = surface.reliabilities();
        probabilities =
                Parallel.list(limits.size(), k -> limits.get(k).probability(design, Incumbents.RELIABILITY_DEVIATIONS));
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
                .filter(point -> !domain.crashes(point))
                .toList();
    }

    private List<Integer> unsettled() {
        IntToDoubleFunction least = k -> FailureProbability.index(probability(k).upper());
        IntToDoubleFunction width = k -> FailureProbability.index(probability(k).lower()) - least.applyAsDouble(k);
        return IntStream.range(0, limits.size())
                .filter(k -> least.applyAsDouble(k) - limits.get(k).index()
                        < (width.applyAsDouble(k) > WIDTH ? SURPLUS : -SHORTFALL))
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -width.applyAsDouble(k)))
                .toList();
    }
}
