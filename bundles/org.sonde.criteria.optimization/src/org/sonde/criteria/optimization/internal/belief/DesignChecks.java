package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;

/** The runs that test a best design before a study stops. There must be one objective, and a feasible design. */
record DesignChecks(OptimumBelief belief) {

    /** With more inputs, the errors of their slopes could cancel in one check. */
    private static final int INPUTS_FOR_ONE_CHECK = 3;

    /** So many are drawn, since a condition may rule some out. */
    private static final int OFFERED = 16;

    List<double[]> points() {
        double[] best = belief.incumbents().front().get(0).point();
        List<double[]> runs =
                belief.surface().output(0).model().observations().points().rows();
        if (belief.surface().isRobust()) {
            // The runs lie in the tails. One at the design itself checks it, and gives the user its files.
            return belief.surface().domain().space().gap(best, runs) > Domain.SAME ? List.of(best) : List.of();
        }
        return belief.surface().isExact() && !belief.incumbents().isListed() ? beside(best, runs) : List.of();
    }

    /**
     * Points with every input moved a little, up or down at random, as in Spall (1992). The runs near an optimum often
     * lie along one line, and the slopes across it come from distant runs. If one of those is wrong, such a run shows
     * it.
     */
    private List<double[]> beside(double[] best, List<double[]> runs) {
        Domain domain = belief.surface().domain();
        int[] inputs =
                Arrays.stream(domain.free()).filter(j -> !domain.isDiscrete(j)).toArray();
        RandomStream random = new Seed(1).stream();
        return Stream.generate(() -> {
                    double[] moved = best.clone();
                    for (int j : inputs) {
                        double share = domain.share(j, best[j]);
                        boolean up = random.uniform() < 0.5;
                        moved[j] = domain.atShare(
                                j,
                                share
                                        + (share < Domain.NEAR || share < 1 - Domain.NEAR && up
                                                ? Domain.NEAR
                                                : -Domain.NEAR));
                    }
                    return moved;
                })
                .limit(OFFERED)
                .filter(domain::isRunnable)
                .limit(inputs.length > INPUTS_FOR_ONE_CHECK ? 2 : 1)
                .filter(point -> runs.stream()
                        .allMatch(run -> domain.distance(run, point) > 0.5 * Domain.NEAR * Math.sqrt(inputs.length)))
                .toList();
    }
}
