package org.sonde.gp.internal.pieces;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.special.Normal;

/**
 * An order for some groups of runs, with the {@link Join} of each group to those after it.
 *
 * @param order indices of the groups
 * @param score roughly, the log-probability that this chain gives each run to its own group
 */
public record Chain(List<Integer> order, List<Join> joins, double score) {
    /** Predictions far from a group's runs err together, so each is trusted less than it says. */
    private static final double INFLATION = 3;

    /** The likeliest chain of kinks alone, and then the likeliest of all if that has a jump. */
    public static List<Chain> likeliest(List<PieceScreen.Group> groups, int dimension, boolean jumps) {
        int runs = groups.stream().mapToInt(group -> group.runs.length).sum();
        // For each group and run, the probability that the group's piece lies below the run's value.
        double[][] below =
                Rows.matrix(groups, group -> Rows.of(runs, run -> Normal.cdf(group.zScore(run) / INFLATION)));
        List<Chain> all = chains(IntStream.range(0, groups.size()).boxed().toList())
                .filter(chain -> jumps || !chain.jumps())
                .map(chain -> new Chain(chain.order, chain.joins, chain.score(groups, below, dimension)))
                .sorted(Comparator.comparingDouble(chain -> -chain.score))
                .toList();
        return Stream.concat(
                        all.stream().filter(chain -> !chain.jumps()).limit(1),
                        all.stream().limit(1).filter(Chain::jumps))
                .toList();
    }

    boolean jumps() {
        return joins.contains(Join.JUMP);
    }

    private static Stream<Chain> chains(List<Integer> groups) {
        if (groups.size() == 1) {
            return Stream.of(new Chain(groups, List.of(), 0));
        }
        return groups.stream()
                .flatMap(first -> chains(Lists.filter(groups, other -> !other.equals(first)))
                        .flatMap(rest -> Stream.of(Join.values())
                                .map(join -> new Chain(prepended(first, rest.order), prepended(join, rest.joins), 0))));
    }

    private static <T> List<T> prepended(T first, List<T> rest) {
        return Lists.concat(List.of(first), rest);
    }

    private double score(List<PieceScreen.Group> groups, double[][] below, int dimension) {
        double sum = 0;
        for (int k = 0; k < order.size(); k++) {
            int[] runs = groups.get(order.get(k)).runs;
            for (int run : runs) {
                for (int earlier = 0; earlier < k; earlier++) {
                    sum += joins.get(earlier) == Join.JUMP
                            ? 0
                            : logOf(beaten(below[order.get(earlier)][run], joins.get(earlier)));
                }
                if (k < joins.size() && joins.get(k) != Join.JUMP) {
                    sum += logOf(restIsBeaten(k + 1, below, run, joins.get(k)));
                }
            }
            // About what it costs to place a plane that parts the group from the others.
            sum -= k < joins.size() && joins.get(k) == Join.JUMP
                    ? Math.min(runs.length, dimension + 1) * Math.log(below[0].length) / 2
                    : 0;
        }
        return sum;
    }

    /** The probability that the pieces from one on, joined, lose to a run's value. */
    private double restIsBeaten(int from, double[][] below, int run, Join by) {
        double own = beaten(below[order.get(from)][run], by);
        if (from == joins.size()) {
            return own;
        }
        double rest = restIsBeaten(from + 1, below, run, by);
        return joins.get(from) == by ? own * rest : own + rest - own * rest;
    }

    private static double beaten(double below, Join by) {
        return by == Join.GREATEST ? below : 1 - below;
    }

    private static double logOf(double probability) {
        return Math.log(probability + 1e-12);
    }
}
