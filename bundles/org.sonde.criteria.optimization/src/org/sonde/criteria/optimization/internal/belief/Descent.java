package org.sonde.criteria.optimization.internal.belief;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.acquisition.Acquisition;
import org.sonde.criteria.optimization.internal.acquisition.Acquisitions;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.design.goal.LocalStep;
import org.sonde.design.goal.Turns;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;

/**
 * Runs that go downhill, for one objective with exact runs and no constraint. A valley is the basin of one local
 * minimum. Expected improvement alone converges slowly in a valley while the model is uncertain elsewhere. Also, a
 * model that is fitted mostly in one valley underestimates the depth of the others. So global and local steps take
 * turns, as in trust-region EGO. A local search starts only from a run that has no better run near it, as in
 * multi-level single linkage.
 */
public record Descent(OptimumBelief belief) {
    /** How many of the nearest better runs are tested for lying in the same valley. */
    private static final int NEAREST = 5;

    /** How many other valleys are searched. The best run of each is a rival. */
    private static final int RIVALS = 3;

    /** A rival is dropped once a step is expected to close less than this share of its gap to the best run. */
    private static final double LEAST_PROGRESS = 0.02;

    /** Other valleys wait until the best one can improve by less than this many allowed errors. */
    private static final double NEARLY_SETTLED = 30;

    /** A step from the best run, and then a step down another valley. */
    public List<LocalStep> steps() {
        return List.of(
                new LocalStep(new Turns(1, 2), () -> fromBest(1)),
                new LocalStep(
                        new Turns(2, 3), () -> fromBest(NEARLY_SETTLED).isEmpty() ? fromRival() : Optional.empty()));
    }

    private boolean applies() {
        return belief.problem().isSimple()
                && belief.surface().isExact()
                && !belief.incumbents().isListed()
                && !belief.incumbents().isUninformed()
                && !belief.incumbents().front().isEmpty();
    }

    /**
     * The minimum of the model's mean near the best run, if it improves on that run by more than {@code times} the
     * allowed error.
     */
    private Optional<double[]> fromBest(double times) {
        if (!applies()) {
            return Optional.empty();
        }
        double[] bottom = belief.incumbents()
                .search()
                .ascendNear(
                        belief.incumbents().bound(0),
                        belief.incumbents().front().get(0).point(),
                        Domain.APART,
                        belief.seed().derive("descent").stream());
        double improvement = belief.distanceFromBest(Math.min(belief.threshold(), mean(bottom)));
        return improvement > times * belief.allowed() ? Optional.of(bottom) : Optional.empty();
    }

    /** A step down another valley, unless the best few have been searched down to their minima. */
    Optional<double[]> fromRival() {
        if (!applies()) {
            return Optional.empty();
        }
        List<Design> runs = visited().stream()
                .sorted(Comparator.comparingDouble(run -> run.values()[0]))
                .toList();
        return IntStream.range(1, runs.size())
                .filter(rank -> isBestOfItsValley(runs.get(rank), runs.subList(0, rank)))
                .limit(RIVALS)
                .mapToObj(rank -> step(runs.get(rank), runs))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The known designs. If the model uses coarse runs, those count too, with their predicted values. */
    private List<Design> visited() {
        List<Design> known = belief.incumbents().known();
        Domain domain = belief.surface().domain();
        List<double[]> coarse = Lists.filter(
                belief.models().coarsePoints(),
                point -> domain.holds(point)
                        && known.stream().noneMatch(run -> domain.space().coincide(run.point(), point)));
        return coarse.isEmpty()
                        || belief.surface().output(0).model().coarseLevels().isEmpty()
                ? known
                : Lists.concat(known, belief.surface().predicted(coarse, 0, 0));
    }

    /** A valley is given up only if neither its own model nor the study's expects progress. */
    private Optional<double[]> step(Design rival, List<Design> runs) {
        return new ValleyModel(belief, rival, runs)
                .surface()
                .flatMap(valley -> step(rival, valley))
                .or(() -> step(rival, belief.surface()));
    }

    private Optional<double[]> step(Design rival, ResponseSurface valley) {
        double value = rival.values()[0];
        Acquisition improvement = Acquisitions.improvement(valley, value);
        double[] next = belief.incumbents()
                .search()
                .in(valley)
                .ascendNear(improvement, rival.point(), Domain.APART, belief.seed().derive("rival").stream());
        double progress = Math.exp(improvement.at(valley.at(Points.of(next)))[0]);
        return progress
                        > Math.max(
                                LEAST_PROGRESS * (value - belief.threshold()), 10 * (belief.threshold() - belief.aim()))
                ? Optional.of(next)
                : Optional.empty();
    }

    /**
     * Whether the run is the best of its own valley: no better run is near, and none can be reached by a path that is
     * surely downhill.
     */
    private boolean isBestOfItsValley(Design run, List<Design> better) {
        Domain domain = belief.surface().domain();
        List<Design> nearest = better.stream()
                .sorted(Comparator.comparingDouble(other -> domain.distance(other.point(), run.point())))
                .limit(NEAREST)
                .toList();
        return domain.distance(nearest.get(0).point(), run.point()) > Domain.LOCAL * Math.sqrt(domain.free().length)
                && Stream.concat(nearest.stream(), Stream.of(better.get(0)))
                        .noneMatch(other -> belief.surface().predicted(run.towards(other, 0.3, 0.5, 0.7), 1, 0).stream()
                                .allMatch(between -> between.values()[0] <= run.values()[0]));
    }

    private double mean(double[] design) {
        return belief.response().at(Points.of(design)).means()[0];
    }
}
