package org.sonde.criteria.optimization.internal.search;

import java.util.List;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.ReliabilityResponse;
import org.sonde.criteria.optimization.internal.response.ResponseSurface;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/** Finds the design that comes nearest to the reliability indices asked, when none reaches them. */
final class SafestDesign {
    private static final int HALVINGS = 9;

    /** Below this index, a limit is broken all but surely. */
    private static final double LEAST_INDEX = -4;

    private SafestDesign() {}

    /**
     * The design whose greatest shortfall of an index is least, by bisection on that shortfall.
     *
     * @param misses some designs that break the limits least, the best first
     */
    static double[] among(BestDesigns search, List<Design> misses) {
        ResponseSurface surface = search.surface();
        List<double[]> starts = Lists.map(misses, Design::point);
        double[] safest = search.bestOf(misses).point();
        double[] start = safest;
        double tooLittle = -1;
        double enough = Rows.max(Rows.of(surface.reliabilities(), ReliabilityResponse::index)) - LEAST_INDEX;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double shortfall = 0.5 * (tooLittle + enough);
            BestDesigns easier = new BestDesigns(
                    surface.lessReliableBy(shortfall), starts, search.listed(), search.scales(), search.seed());
            Design best = easier.bestOf(easier.find(0, 0, List.of(start)));
            if (best.isFeasible()) {
                start = best.point();
                enough = shortfall;
            } else {
                // With just too little, the objective no longer pulls the design away from the safest.
                safest = best.point();
                tooLittle = shortfall;
            }
        }
        return safest;
    }
}
