package org.sonde.criteria.reliability.internal.event;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sonde.design.FittedCorrelation;
import org.sonde.design.Input;
import org.sonde.design.InputSpace;
import org.sonde.numerics.Points;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.law.FittedLaw;
import org.sonde.numerics.law.JointLaw;
import org.sonde.numerics.law.Law;
import org.sonde.numerics.law.Laws;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * Equally likely joint laws among those that the data allow. Columns that were measured together have errors that go
 * together: a record of mild winds is also one of low waves. So each draw simulates a table under the fitted
 * correlations, and takes from it the error of each correlation, and the ranks of each column's errors in location and
 * in scale (as in Iman and Conover, 1982). Each input keeps its own posterior.
 */
final class JointDraws {
    /** Those ranks hardly depend on the length of the table. */
    private static final int ROWS = 40;

    private final InputSpace space;
    private final JointLaw joint;

    /** A joint law, with the laws of its fitted inputs by index. */
    record Draw(JointLaw joint, Map<Integer, Law> laws) {}

    JointDraws(InputSpace space) {
        this.space = space;
        joint = space.measure();
    }

    List<Draw> draw(int count, Seed seed) {
        List<FittedCorrelation> pairs = space.fittedCorrelations();
        double[][] correlation = joint.correlation();
        JointLaw scores = JointLaw.of(Lists.map(space.inputs(), any -> Laws.normal(0, 1)), correlation);
        RandomStream random = seed.derive("rows").stream();
        List<Points> tables = Lists.of(
                pairs.isEmpty() ? 0 : count,
                k -> scores.fromStandardNormal(
                        Points.ofColumns(Rows.matrix(space.dimension(), j -> random.normals(ROWS)))));
        List<Map<Integer, Law>> laws = Lists.of(count, k -> new TreeMap<>());
        for (int j : Ranks.where(
                space.dimension(), input -> space.inputs().get(input).fit().isPresent())) {
            Input input = space.inputs().get(j);
            FittedLaw fit = input.fit().orElseThrow();
            List<Law> own = fit.draws(count, seed.derive(j).stream());
            List<Law> ordered = pairs.stream()
                            .anyMatch(
                                    pair -> List.of(pair.first(), pair.second()).contains(input.name()))
                    ? matched(own, fit.likeliest(), Lists.map(tables, table -> table.column(j)))
                    : own;
            IntStream.range(0, count).forEach(k -> laws.get(k).put(j, ordered.get(k)));
        }
        return Lists.of(
                count,
                k -> new Draw(
                        (pairs.isEmpty() ? joint : recorrelated(correlation, tables.get(k))).with(laws.get(k)),
                        laws.get(k)));
    }

    /** The laws in the order of the columns whose errors have the same ranks. */
    private static List<Law> matched(List<Law> laws, Law likeliest, List<double[]> columns) {
        // Under a law, the data would have had these scores in place of −1 and 1.
        double[] low = Rows.of(laws, law -> law.normalScore(likeliest.fromNormalScore(-1)));
        double[] high = Rows.of(laws, law -> law.normalScore(likeliest.fromNormalScore(1)));
        int[] ofLaws = ranked(Rows.of(laws.size(), k -> high[k] - low[k]), Rows.of(laws.size(), k -> high[k] + low[k]));
        int[] ofColumns = ranked(Rows.of(columns, Moments::deviation), Rows.of(columns, Moments::mean));
        List<Law> matched = new ArrayList<>(laws);
        IntStream.range(0, ofLaws.length).forEach(rank -> matched.set(ofColumns[rank], laws.get(ofLaws[rank])));
        return matched;
    }

    /** The indices in groups of about the same scale, and by location within each group. */
    private static int[] ranked(double[] scales, double[] locations) {
        int[] byScale = Ranks.rising(scales);
        int group = (int) Math.ceil(Math.sqrt(scales.length));
        return IntStream.range(0, scales.length)
                .boxed()
                .sorted(Comparator.comparingInt((Integer rank) -> rank / group)
                        .thenComparingDouble(rank -> locations[byScale[rank]]))
                .mapToInt(rank -> byScale[rank])
                .toArray();
    }

    /** A table that overstates a correlation stands for a true one that is as far below the estimate. */
    private JointLaw recorrelated(double[][] correlation, Points table) {
        double[][] drawn = Rows.matrix(correlation, double[]::clone);
        for (FittedCorrelation pair : space.fittedCorrelations()) {
            int first = space.names().indexOf(pair.first());
            int second = space.names().indexOf(pair.second());
            double seen = Moments.correlation(table.column(first), table.column(second));
            double ratio = (1 + pair.value()) * (1 - seen) / ((1 - pair.value()) * (1 + seen));
            drawn[first][second] = pair.at(0.5 * Math.log(ratio) * Math.sqrt(ROWS - 3));
            drawn[second][first] = drawn[first][second];
        }
        try {
            return joint.correlated(drawn);
        } catch (IllegalArgumentException notPositiveDefinite) {
            return joint;
        }
    }
}
