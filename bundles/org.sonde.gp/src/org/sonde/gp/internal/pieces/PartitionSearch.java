package org.sonde.gp.internal.pieces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.RandomStream;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;

/**
 * Divides runs into groups that are each smooth. It proposes to split a group or to dissolve one, and then moves each
 * run to the group that predicts it best, as in classification EM (Celeux and Govaert, 1992).
 */
public final class PartitionSearch {
    static final int MOST_GROUPS = 4;
    private static final int MOST_PASSES = 8;
    private static final int ANCHORS = 3;

    /** The price, in log-likelihood, of one more group. */
    private static final double GROUP_COST = 4;

    /** The share of the labels' entropy that is charged. Neighbouring runs mostly have the same label. */
    private static final double LABEL_COST = 0.5;

    private final PieceScreen screen;
    private final double level;
    private final RandomStream random;

    /** Groups of runs, with their score. */
    public record Partition(List<PieceScreen.Group> groups, double score) {
        public int[] labels() {
            int[] labels =
                    new int[groups.stream().mapToInt(group -> group.runs.length).sum()];
            for (int k = 0; k < groups.size(); k++) {
                for (int run : groups.get(k).runs) {
                    labels[run] = k;
                }
            }
            return labels;
        }
    }

    /** {@code level} is the value that matters, on the latent scale; NaN if there is none. */
    public PartitionSearch(PieceScreen screen, double level, RandomStream random) {
        this.screen = screen;
        this.level = level;
        this.random = random;
    }

    /** All the runs in one group. */
    public Partition whole() {
        return of(new int[screen.size]);
    }

    /** The partition from some labels. A new run has a negative one, and joins the group that predicts it best. */
    public Partition from(int[] labels) {
        List<PieceScreen.Group> groups = groups(labels);
        return settled(of(IntStream.range(0, labels.length)
                .map(run -> labels[run] < 0 ? likeliest(groups, run) : indexIn(groups, run))
                .toArray()));
    }

    private static int indexIn(List<PieceScreen.Group> groups, int run) {
        return IntStream.range(0, groups.size())
                .filter(k -> Arrays.binarySearch(groups.get(k).runs, run) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** The best partition that splitting and dissolving reach from a start. */
    public Partition improved(Partition start) {
        Partition best = start;
        for (int round = 0; round < MOST_GROUPS; round++) {
            Partition now = best;
            best = IntStream.range(0, now.groups.size())
                    .boxed()
                    .flatMap(k -> Stream.concat(dissolved(now, k).stream(), splits(now, k)))
                    .map(this::settled)
                    .filter(other -> other.score > now.score + 1)
                    .max(Comparator.comparingDouble(Partition::score))
                    .orElse(now);
            if (best == now) {
                break;
            }
        }
        return best;
    }

    private Optional<Partition> dissolved(Partition partition, int group) {
        if (partition.groups.size() < 3) {
            return Optional.empty();
        }
        List<PieceScreen.Group> others = new ArrayList<>(partition.groups);
        others.remove(group);
        int[] labels = partition.labels();
        Arrays.setAll(
                labels,
                run -> labels[run] == group ? likeliest(others, run) : labels[run] - (labels[run] > group ? 1 : 0));
        return Optional.of(of(labels));
    }

    /** The runs that are predicted worst, those past the widest gap or the level, and some neighbourhoods. */
    private Stream<Partition> splits(Partition partition, int index) {
        PieceScreen.Group group = partition.groups.get(index);
        int[] runs = group.runs;
        if (partition.groups.size() == MOST_GROUPS || runs.length < screen.dimension + 3) {
            return Stream.empty();
        }
        Function<int[], Partition> without = leaving -> {
            int[] labels = partition.labels();
            Arrays.stream(leaving).forEach(run -> labels[run] = partition.groups.size());
            return of(labels);
        };
        int[] byValue = sorted(runs, run -> screen.values[run]);
        int widest = 1
                + Ranks.least(Rows.of(runs.length - 1, i -> screen.values[byValue[i]] - screen.values[byValue[i + 1]]));
        Stream<int[]> neighbourhoods = Stream.generate(() -> screen.points.get(runs[random.below(runs.length)]))
                .limit((ANCHORS + partition.groups.size() - 1) / partition.groups.size())
                .map(anchor -> Arrays.copyOf(
                        sorted(runs, run -> Rows.squaredDistance(anchor, screen.points.get(run))),
                        Math.min(runs.length / 2, 2 * screen.dimension + 4)));
        return Stream.concat(
                peeled(group).stream().map(without).max(Comparator.comparingDouble(Partition::score)).stream(),
                Stream.concat(
                                Stream.of(
                                        Arrays.copyOf(byValue, widest),
                                        Arrays.stream(runs)
                                                .filter(run -> screen.values[run] > level)
                                                .toArray()),
                                neighbourhoods)
                        .map(without));
    }

    /** Growing sets of the runs that the rest of the group predicts worst. */
    private List<int[]> peeled(PieceScreen.Group whole) {
        List<int[]> sets = new ArrayList<>();
        int[] gone = {};
        PieceScreen.Group rest = whole;
        while (2 * gone.length < whole.runs.length && rest.runs.length > screen.dimension + 2) {
            PieceScreen.Group judge = rest;
            int[] worstFirst = sorted(rest.runs, run -> -Math.abs(judge.zScore(run)));
            int count = Math.min(1 + gone.length / 3, rest.runs.length - screen.dimension - 2);
            gone = IntStream.concat(Arrays.stream(gone), Arrays.stream(worstFirst, 0, count))
                    .toArray();
            sets.add(gone);
            BitSet members = new BitSet();
            Arrays.stream(worstFirst, count, worstFirst.length).forEach(members::set);
            rest = screen.group(members);
        }
        return sets;
    }

    private static int[] sorted(int[] runs, IntToDoubleFunction key) {
        return Ranks.map(Ranks.rising(Rows.at(runs, key)), i -> runs[i]);
    }

    /** Moves runs while the score rises. If moving all at once fails, it moves the one that gains most. */
    private Partition settled(Partition start) {
        Partition best = start;
        for (int pass = 0; pass < MOST_PASSES && best.groups.size() > 1; pass++) {
            List<PieceScreen.Group> groups = best.groups;
            int[] labels = best.labels();
            int[] wanted = IntStream.range(0, labels.length)
                    .map(run -> likeliest(groups, run))
                    .toArray();
            Partition next = of(wanted);
            if (!(next.score > best.score) || next.groups.size() < groups.size() && pass == 0) {
                int first = Ranks.least(Rows.of(
                        labels.length,
                        run -> affinity(groups.get(labels[run]), run) - affinity(groups.get(wanted[run]), run)));
                labels[first] = wanted[first];
                next = of(labels);
            }
            if (!(next.score > best.score)) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static int likeliest(List<PieceScreen.Group> groups, int run) {
        return Ranks.least(Rows.of(groups, group -> -affinity(group, run)));
    }

    private static double affinity(PieceScreen.Group group, int run) {
        return group.logDensity(run) + LABEL_COST * Math.log(group.runs.length);
    }

    private Partition of(int[] labels) {
        List<PieceScreen.Group> groups = groups(labels);
        return new Partition(
                groups,
                Rows.sum(Rows.of(
                        groups,
                        group -> group.logLikelihood
                                - GROUP_COST
                                + LABEL_COST
                                        * group.runs.length
                                        * Math.log(group.runs.length / (double) labels.length))));
    }

    private List<PieceScreen.Group> groups(int[] labels) {
        Map<Integer, BitSet> members = new TreeMap<>();
        IntStream.range(0, labels.length)
                .filter(run -> labels[run] >= 0)
                .forEach(run -> members.computeIfAbsent(labels[run], any -> new BitSet())
                        .set(run));
        return Lists.map(members.values(), screen::group);
    }
}
