package org.sonde.criteria.optimization.internal.search;

import java.util.List;
import org.sonde.criteria.optimization.internal.response.Design;
import org.sonde.criteria.optimization.internal.response.Reliability;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/**
 * Finds the safest design when none reaches the reliability indices that are asked. It lowers all the indices by one
 * amount, the shortfall, and seeks the least shortfall at which some design is feasible.
 */
final class SafestDesign {
    private static final int HALVINGS = 9;

    /** With this index, a limit may be broken almost always. So any design meets it. */
    private static final double LEAST_INDEX = -4;

    private SafestDesign() {}

    /** {@code misses} are some designs that break the limits least, the best first. */
    static double[] among(BestDesigns search, List<Design> misses) {
        List<double[]> starts = Lists.map(misses, Design::point);
        double[] safest = search.bestOf(misses).point();
        double[] start = safest;
        double tooSmall = -1;
        double enough = Rows.max(Rows.of(search.surface().reliabilities(), Reliability::index)) - LEAST_INDEX;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double shortfall = 0.5 * (tooSmall + enough);
            BestDesigns easier = new BestDesigns(
                    search.surface().lessReliableBy(shortfall),
                    starts,
                    search.listed(),
                    search.scales(),
                    search.seed());
            Design best = easier.bestOf(easier.find(0, 0, List.of(start)));
            if (best.isFeasible()) {
                start = best.point();
                enough = shortfall;
            } else {
                // While no design is feasible, the search ignores the objective. So this design is the safest so far.
                safest = best.point();
                tooSmall = shortfall;
            }
        }
        return safest;
    }
}
