package org.sonde.criteria.reliability.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sonde.criteria.reliability.Excursion;
import org.sonde.design.goal.Criterion;
import org.sonde.design.goal.CriterionType;
import org.sonde.design.goal.Scorer;
import org.sonde.design.goal.Shortlist;
import org.sonde.numerics.Points;
import org.sonde.numerics.sampling.KMeans;
import org.sonde.numerics.special.Normal;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/**
 * Draws points in proportion to p(1 − p), and reduces them by k-means (Dubourg, Sudret and Bourinet, 2011). The score of
 * a point is p(1 − p) there. Higher is better.
 */
public final class MarginSampling implements CriterionType<Excursion> {
    private static final int DRAWS = 2000;
    private static final Option<Integer> CLUSTERS = Option.withDefault(
            "clusters",
            ValueTypes.count(1, 1000),
            "6",
            "When one run is wanted: how many clusters it is the best centre of.");

    @Override
    public String summary() {
        return "Spreads a batch of runs over the points that are in doubt.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CLUSTERS);
    }

    @Override
    public Class<Excursion> beliefType() {
        return Excursion.class;
    }

    @Override
    public Criterion<Excursion> create(Settings settings) {
        return new Criterion<>() {
            @Override
            public Scorer scorer(Excursion excursion) {
                return PointwiseScorer.summed(excursion, (margin, sd) -> Normal.cdf(margin) * Normal.cdf(-margin));
            }

            @Override
            public Shortlist shortlist(Excursion excursion) {
                // Every centre is near the limit, so p(1 − p) cannot tell them apart; its product with s can.
                return new Shortlist(
                        centres(excursion, settings.get(CLUSTERS)),
                        PointwiseScorer.summed(
                                excursion, (margin, sd) -> sd * Normal.cdf(margin) * Normal.cdf(-margin)));
            }

            @Override
            public List<double[]> batch(Excursion excursion, int size) {
                Points centres = centres(excursion, size);
                return IntStream.range(0, centres.size()).mapToObj(centres::row).toList();
            }
        };
    }

    /** The drawn point nearest to each centre, since the centre of a curved margin lies off it. */
    private static Points centres(Excursion excursion, int count) {
        Points drawn = excursion.drawFromMargin(DRAWS);
        if (drawn.size() <= count) {
            return drawn;
        }
        Points standardised = Points.ofColumns(IntStream.range(0, drawn.dimension())
                .mapToObj(j -> {
                    double[] column = drawn.column(j);
                    DoubleSummaryStatistics extent = Arrays.stream(
                                    excursion.integrationPoints().points().column(j))
                            .summaryStatistics();
                    double width = Math.max(Double.MIN_NORMAL, extent.getMax() - extent.getMin());
                    return Arrays.stream(column)
                            .map(value -> (value - extent.getMin()) / width)
                            .toArray();
                })
                .toArray(double[][]::new));
        Points centres = KMeans.centres(standardised, count, excursion.seed().derive("clusters").stream())
                .points();
        return drawn.select(IntStream.range(0, centres.size())
                .map(k -> KMeans.nearest(standardised, centres.row(k)))
                .distinct()
                .toArray());
    }
}
