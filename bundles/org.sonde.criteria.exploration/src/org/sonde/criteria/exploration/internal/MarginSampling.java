package org.sonde.criteria.exploration.internal;

import java.util.List;
import org.sonde.design.builtin.BuiltInCriterion;
import org.sonde.design.goal.Margin;
import org.sonde.design.goal.Scope;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.KMeans;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/**
 * Draws points in proportion to p(1 − p), and reduces them by k-means (Dubourg, Sudret and Bourinet, 2011). The score
 * of a point is p(1 − p) there. Higher is better.
 */
public final class MarginSampling extends BuiltInCriterion<Margin> {
    private static final int DRAWS = 2000;
    private static final Option<Integer> CLUSTERS = Option.withDefault(
            "clusters",
            ValueTypes.count(1, 1000),
            "6",
            "For a single run: the number of clusters. The best of their centres is run.");

    public MarginSampling() {
        super(Margin.class, "Spreads a batch of runs over the margin of uncertainty.", CLUSTERS);
    }

    @Override
    protected Scorer scorer(Margin margin, Settings settings) {
        return margin.doubt(false);
    }

    /** Every centre is near the boundary, so p(1 − p) cannot tell them apart; its product with the deviation can. */
    @Override
    protected Shortlist shortlist(Margin margin, Settings settings) {
        return new Shortlist(centres(margin, settings.get(CLUSTERS)), margin.doubt(true));
    }

    @Override
    protected List<double[]> batch(Margin margin, Settings settings, int size) {
        return centres(margin, size).rows();
    }

    /** The drawn point nearest to each centre, since the centre of a curved margin lies outside the margin. */
    private static Points centres(Margin margin, int count) {
        Points drawn = margin.drawFromMargin(DRAWS);
        if (drawn.size() <= count) {
            return drawn;
        }
        Scope scope = margin.scope();
        Points standardised = Points.of(drawn.dimension(), Lists.map(drawn.rows(), scope.space()::inWidths));
        return drawn.select(
                KMeans.centres(standardised, count, scope.seed().derive("clusters").stream()).points().rows().stream()
                        .mapToInt(centre -> KMeans.nearest(standardised, centre))
                        .distinct()
                        .toArray());
    }
}
