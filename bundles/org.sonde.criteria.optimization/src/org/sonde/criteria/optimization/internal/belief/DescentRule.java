package org.sonde.criteria.optimization.internal.belief;

import org.sonde.design.goal.Turns;

/**
 * The parameters of a {@link Descent}. It alternates global and local steps, as trust-region EGO does, and starts a local search
 * only from a run that has no better run near it, as multi-level single linkage does.
 *
 * @param bestTurns the runs that may go downhill from the best run
 * @param rivalTurns the runs that may go down another valley
 * @param radius of the trust region around a run, as a share of each range
 * @param rivals how many other valleys are searched; the best run of each is a rival
 * @param separation the least distance from a rival to a better run, as a share of a typical input's range
 * @param leastProgress a rival is dropped once a step is expected to close less than this share of its gap to the best run
 * @param nearlySettled other valleys wait until the best one can improve by less than this many allowed errors
 */
public record DescentRule(
        Turns bestTurns,
        Turns rivalTurns,
        double radius,
        int rivals,
        double separation,
        double leastProgress,
        double nearlySettled) {
    public static final DescentRule DEFAULT = new DescentRule(new Turns(1, 2), new Turns(2, 3), 0.15, 3, 0.1, 0.02, 30);
}
