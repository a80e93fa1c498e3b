package org.sonde.criteria.optimization.internal.belief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sonde.criteria.optimization.internal.problem.Domain;
import org.sonde.numerics.RandomStream;

/** The runs that test a best design before a study stops. There must be one objective, and a feasible design. */
record DesignChecks(OptimumBelief belief) {
    /** A run within this distance of a design stands for it. */
    private static final double SAME_DESIGN = 0.002;

    /** How far a check moves each input, as a share of its range. */
    private static final double STEP = 0.02;

    /** With more inputs, the errors of their slopes could cancel in one check. */
    private static final int INPUTS_FOR_ONE_CHECK = 3;

    /** More than one is offered, since a condition may rule some out. */
    private static final int OFFERED = 16;

    List<double[]> points() {
        double[] best = belief.incumbents().front().get(0).point();
        List<double[]> runs =
                belief.surface().output(0).model().observations().points().rows();
        if (belief.surface().isRobust()) {
            // The runs lie in the tails. One at the design itself checks it, and gives the user its files.
            return belief.surface().domain().space().gap(best, runs) > SAME_DESIGN ? List.of(best) : List.of();
        }
        return belief.surface().isExact() && !belief.incumbents().isListed() ? beside(best, runs) : List.of();
    }

    /**
     * Points with every input moved a little, up or down at random, as in Spall (1992). The runs near an optimum often lie along one line,
     * and the slopes across it come from distant runs. If one of those slopes is wrong, such a run shows it.
     */
    private List<double[]> beside(double[] best, List<double[]> runs) {
        Domain domain = belief.surface().domain();
        int[] inputs =
                Arrays.stream(domain.free()).filter(j -> !domain.isDiscrete(j)).toArray();
        double length = STEP * Math.sqrt(inputs.length);
        boolean checked = runs.stream()
                .skip(Math.max(0, runs.size() - (inputs.length > INPUTS_FOR_ONE_CHECK ? 2 : 1)))
                .allMatch(run -> Math.abs(domain.distance(run, best) - length) < 0.5 * length);
        RandomStream random = belief.seed().derive("check").derive(runs.size()).stream();
        return Stream.generate(() -> {
                    double[] moved = best.clone();
                    for (int j : inputs) {
                        double share = domain.share(j, best[j]);
                        boolean up = share < STEP || share < 1 - STEP && random.uniform() < 0.5;
                        moved[j] = domain.atShare(j, share + (up ? STEP : -STEP));
                    }
                    return moved;
                })
                .limit(checked || inputs.length == 0 ? 0 : OFFERED)
                .toList();
    }
}
