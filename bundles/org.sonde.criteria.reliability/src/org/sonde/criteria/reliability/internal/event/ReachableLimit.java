package org.sonde.criteria.reliability.internal.event;

import org.sonde.design.goal.Limit;
import org.sonde.gp.OutputModel;

/** Moves a limit that an output cannot pass, because of its floor or its ceiling, to just inside that bound. */
public final class ReachableLimit {
    /** How far inside the bound, as a share of the output's spread. */
    private static final double INSIDE = 1e-9;

    private ReachableLimit() {}

    /** The limit itself if the output can pass it. Otherwise one that is passed wherever the output is at its bound. */
    public static Limit of(Limit limit, OutputModel model) {
        double bound = limit.above() ? model.range().high() : model.range().low();
        if (limit.excess(bound) > 0) {
            return limit;
        }
        double inside = INSIDE * Math.max(model.observations().spread(), 1e-3 * Math.abs(bound));
        return new Limit(limit.above() ? bound - inside : bound + inside, limit.above());
    }
}
