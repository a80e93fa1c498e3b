package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.Marginals;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.acquisition.Acquisitions;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.search.Incumbents;
import org.sonde.numerics.Points;
import org.sonde.numerics.WeightedPoints;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Resampling;

/** A finite set of designs that may be the best. They are denser where an improvement is likelier. */
public final class PossibleOptima {
    private static final int CENTRES = 8;

    /** The local minima of the model's mean, or for a constrained objective the best designs; the lowest first. */
    final List<double[]> minima;

    private final OptimumBelief belief;
    private final WeightedPoints rule;
    private final List<Marginals> predicted;

    PossibleOptima(OptimumBelief belief) {
        this.belief = belief;
        Incumbents incumbents = belief.incumbents();
        Domain domain = belief.surface().domain();
        minima = belief.problem().isSimple()
                ? domain.apart(
                        incumbents.search().peaks(incumbents.bound(0)).stream(),
                        incumbents.isListed() ? 0 : Domain.NEAR,
                        CENTRES)
                : Lists.map(incumbents.front(), Design::point);
        WeightedPoints all = incumbents.about(
                domain.apart(
                        Stream.concat(minima.stream().limit(CENTRES - 3), belief.peaks().stream()),
                        Domain.NEAR,
                        CENTRES),
                "contenders");
        double[] weights = all.weights();
        Arrays.setAll(weights, i -> domain.isRunnable(all.points().row(i)) ? weights[i] : 0);
        rule = new WeightedPoints(all.points(), weights);
        predicted = belief.surface().at(rule.points());
    }

    /**
     * Roughly {@code count} distinct designs at most: the minima, and others drawn according to their chance of an
     * improvement.
     */
    public Points grid(int count) {
        Acquisition chance = Acquisitions.chance(belief.surface(), belief.threshold());
        // The fourth root of a normal tail is about the tail for twice the standard deviation.
        double[] importance = importance(chance, 0.25);
        Arrays.setAll(importance, i -> rule.weight(i) > 0 ? importance[i] : 0);
        Points others = rule.points()
                .select(Resampling.keep(importance, affordable(count), belief.seed().derive("grid").stream())
                        .indices());
        return belief.surface()
                .points(belief.surface()
                        .domain()
                        .apart(
                                Stream.of(
                                                minima.stream(),
                                                belief.incumbents().front().stream()
                                                        .map(Design::point),
                                                others.rows().stream())
                                        .flatMap(Function.identity()),
                                1e-9,
                                Integer.MAX_VALUE));
    }

    /** The full integration rule for averages over the designs. */
    public WeightedPoints rule() {
        return rule;
    }

    /** The {@link #rule}, thinned without bias for the average of the expected improvement. */
    public WeightedPoints thinnedRule(int count) {
        double[] importance = importance(belief.improvement(false), 1);
        Arrays.setAll(importance, i -> importance[i] * rule.weight(i));
        return Resampling.thin(rule, importance, affordable(count), belief.seed().derive("rule").stream());
    }

    /** The peaks of the expected improvement, and other designs with a slight preference for a high one. */
    public Points candidates(int count) {
        double[] importance = importance(belief.improvement(false), 0.02);
        Arrays.setAll(importance, i -> rule.weight(i) > 0 ? importance[i] + 0.01 : 0);
        List<double[]> first = Stream.concat(belief.peaks().stream().limit(CENTRES), minima.stream())
                .toList();
        return Points.concat(List.of(
                belief.surface().points(first),
                rule.points()
                        .select(Resampling.keep(
                                        importance,
                                        Math.max(1, affordable(count) - first.size()),
                                        belief.seed().derive("candidates").stream())
                                .indices())));
    }

    /** Limits the count for a robust optimisation, where each design needs predictions at many points. */
    private int affordable(int count) {
        return belief.surface().isRobust() ? Math.min(count, 80) : count;
    }

    private double[] importance(Acquisition logarithm, double power) {
        return Resampling.weights(logarithm.at(predicted), power);
    }
}
