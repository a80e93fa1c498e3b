package org.sonde.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.Seed;
import org.sonde.numerics.parallel.Parallel;

/**
 * Several smooth pieces, which meet at kinks or at jumps along any smooth boundary. {@link PartitionSearch} finds the
 * runs of each piece, and {@link Chain} how the pieces meet. The decision is the number of joins, the ordinal of each
 * {@link Join}, and then the labels of the {@link Layout}.
 */
final class PiecesCandidate implements Candidate {
    static final String NAME = "pieces";

    /** The least rise in log-likelihood, for each piece that is added. It is high because each has hyperparameters of its own. */
    private static final double LEAST_GAIN = 8;

    private static final double GAIN_PER_RUN = 0.5;

    /** The gain must also hold when differences below this share of the output's spread are ignored. */
    private static final double RESOLUTION = 1e-4;

    /** Two divisions of the runs are the same if they differ in less than this share of them. */
    private static final double MOST_DISAGREEING = 0.15;

    /** With more runs, pieces that were found before are kept, and no new ones are sought. */
    private static final int MOST_RUNS_TO_SEARCH = 300;

    /**
     * A partition of the runs that are at no bound, on the scales that some decisions give.
     *
     * @param start the partition from which the search began
     */
    private record Found(
            Map<String, List<Double>> decisions,
            PartitionSearch.Partition partition,
            PartitionSearch.Partition start,
            double score) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Stage stage() {
        return Stage.DIVISION;
    }

    @Override
    public void tryOn(Selection selection) {
        Observations runs = selection.observations();
        int[] smooth = selection.best().form().layout().smoothRuns(runs);
        Optional<int[]> earlier = selection
                .earlier(NAME)
                .map(PiecesCandidate::labels)
                .map(labels -> Arrays.stream(smooth)
                        .map(run -> run < labels.size() ? labels.get(run) : -1)
                        .toArray())
                .filter(labels -> labels.length > 0 && labels[0] >= 0);
        if (smooth.length < selection.dimension() + 4
                || runs.select(smooth).isFlat()
                || earlier.isEmpty() && !searches(selection, smooth)) {
            return;
        }
        List<Map<String, List<Double>>> scales = scales(selection);
        Found found = Parallel.list(scales.size(), k -> search(selection, scales.get(k), smooth, earlier, k)).stream()
                .max(Comparator.comparingDouble(Found::score))
                .orElseThrow();
        boolean noisy = selection.best().form().noisy();
        // The search judges by a rough likelihood. So if it has changed the number of pieces, the earlier pieces
        // compete too.
        (found.start.groups().size() == found.partition.groups().size()
                        ? Stream.of(found.partition)
                        : Stream.of(found.partition, found.start))
                .filter(partition -> partition.groups().size() > 1 && !repeatsTheJump(partition, selection))
                .flatMap(partition -> fits(selection, found.decisions, partition, smooth))
                .flatMap(exact -> noisy ? Stream.of(exact, withNoise(selection, exact)) : Stream.of(exact))
                .max(Comparator.comparingDouble(trial -> trial.logLikelihood()
                        - leastGain(trial, selection)
                        - (trial.form().noisy() ? LEAST_GAIN : 0)))
                .filter(trial -> trial.logLikelihood() > selection.best().logLikelihood() + leastGain(trial, selection)
                        && selection.blurredGain(trial, RESOLUTION) > leastGain(trial, selection))
                .ifPresent(selection::take);
    }

    /**
     * A jump along one input is located with fewer runs than a boundary of any shape. So it is kept if it gives the
     * same two groups. A few runs may differ, since a run where the two sides meet fits both.
     */
    private static boolean repeatsTheJump(PartitionSearch.Partition partition, Selection selection) {
        Points runs = selection.observations().points();
        int[] labels = partition.labels();
        return partition.groups().size() == 2
                && selection
                        .best()
                        .form()
                        .jump()
                        .map(jump -> IntStream.range(0, labels.length)
                                        .filter(run -> labels[run] == 0 == runs.get(run, jump.input()) > jump.from())
                                        .count()
                                / (double) labels.length)
                        .filter(share -> Math.min(share, 1 - share) < MOST_DISAGREEING)
                        .isPresent();
    }

    /**
     * The runs of an optimisation crowd into one valley. A piece for that valley alone gains a little, and makes the rest look flat. A real kink gains
     * with every run, so that is required if a range of values matters, as it does there.
     */
    private static double leastGain(Selection.Trial trial, Selection selection) {
        double withEveryRun = selection.values().isBand()
                ? GAIN_PER_RUN * selection.observations().size()
                : 0;
        return Math.max(LEAST_GAIN, withEveryRun)
                * trial.form().layout().joins().size();
    }

    /** One trial for each likely way in which the groups meet. */
    private static Stream<Selection.Trial> fits(
            Selection selection, Map<String, List<Double>> scales, PartitionSearch.Partition partition, int[] smooth) {
        return Chain.likeliest(partition.groups(), selection.dimension(), selection.allows(JumpCandidate.NAME)).stream()
                .map(chain -> {
                    Map<String, List<Double>> decisions = new HashMap<>(scales);
                    decisions.putAll(KernelCandidate.smoothest(selection.tuning()));
                    decisions.put(NAME, decision(selection, partition, chain, smooth));
                    return selection.fit(decisions, List.of());
                });
    }

    private static boolean searches(Selection selection, int[] smooth) {
        return smooth.length <= MOST_RUNS_TO_SEARCH && selection.isDue(Selection.Search.PIECES);
    }

    private static Selection.Trial withNoise(Selection selection, Selection.Trial exact) {
        Map<String, List<Double>> decisions = new HashMap<>(exact.decisions());
        decisions.put(NoiseCandidate.NAME, NoiseCandidate.decision(selection));
        return selection.fit(decisions, exact.fitted().parameters());
    }

    /** The decisions on which pieces are sought. */
    private static List<Map<String, List<Double>>> scales(Selection selection) {
        Map<String, List<Double>> best = new HashMap<>(selection.best().decisions());
        best.keySet().retainAll(List.of(ScaleCandidate.NAME, WarpCandidate.NAME));
        return ScaleCandidate.rivalsOf(best, selection).stream()
                .<Map<String, List<Double>>>map(changes -> {
                    Map<String, List<Double>> decisions = selection.decisionsUpTo(Stage.READING);
                    decisions.putAll(changes);
                    return decisions;
                })
                .toList();
    }

    private static Found search(
            Selection selection,
            Map<String, List<Double>> decisions,
            int[] smooth,
            Optional<int[]> earlier,
            int index) {
        ModelForm form = selection.form(decisions);
        Observations runs = selection.observations();
        PieceScreen screen = new PieceScreen(
                form.latent(runs).select(smooth),
                selection.best().form().noisy()
                        || form.rounding().isPresent()
                        || runs.hasKnownNoise()
                        || selection.earlier(NoiseCandidate.NAME).isPresent(),
                selection
                        .earlier(NAME)
                        .map(decision -> selection
                                .earlierParameters()
                                .subList(0, joins(decision).size() + 1))
                        .orElse(List.of()));
        PartitionSearch search = new PartitionSearch(
                screen,
                form.warp()
                        .apply(0.5
                                * (selection.values().low() + selection.values().high())),
                new Seed(runs.size()).derive(index).stream());
        PartitionSearch.Partition start = earlier.map(search::from)
                .filter(kept -> kept.score() > search.whole().score())
                .orElseGet(search::whole);
        PartitionSearch.Partition best = searches(selection, smooth) ? search.improved(start) : start;
        return new Found(
                decisions,
                best,
                start,
                best.score()
                        + Arrays.stream(smooth)
                                .mapToDouble(run -> form.warp().logSlope(runs.value(run)))
                                .sum());
    }

    private static List<Double> decision(
            Selection selection, PartitionSearch.Partition partition, Chain chain, int[] smooth) {
        Observations runs = selection.observations();
        int[] labels = new int[runs.size()];
        int[] groups = partition.labels();
        IntStream.range(0, smooth.length)
                .forEach(i -> labels[smooth[i]] = chain.order().indexOf(groups[i]));

        return Stream.of(
                        IntStream.of(chain.joins().size()),
                        chain.joins().stream().mapToInt(Join::ordinal),
                        Arrays.stream(labels))
                .flatMap(IntStream::boxed)
                .map(Integer::doubleValue)
                .toList();
    }

    private static List<Join> joins(List<Double> decision) {
        return decision.subList(1, 1 + decision.get(0).intValue()).stream()
                .map(ordinal -> Join.values()[ordinal.intValue()])
                .toList();
    }

    private static List<Integer> labels(List<Double> decision) {
        return decision.stream()
                .skip(1 + decision.get(0).longValue())
                .map(Double::intValue)
                .toList();
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(new Layout(form.layout().bounds(), joins(decision), labels(decision)));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return "The output " + found(joins(decision));
    }

    @Override
    public Optional<String> warning(List<Double> decision, OutputModel chosen, String output, List<String> inputs) {
        return Optional.of("The output '" + output + "' " + found(joins(decision))
                + (joins(decision).contains(Join.JUMP)
                        ? " Check that the solver is meant to switch its behaviour."
                        : ""));
    }

    private static String found(List<Join> joins) {
        String pieces = (joins.size() + 1) + " smooth pieces";
        String how;
        if (joins.contains(Join.JUMP)) {
            how = "jumps or bends sharply between " + pieces;
        } else if (joins.stream().distinct().count() > 1) {
            how = "has kinks, between " + pieces;
        } else {
            how = (joins.size() == 1 ? "has a kink" : "has kinks") + ": it behaves as the "
                    + (joins.get(0) == Join.GREATEST ? "greatest" : "least") + " of " + pieces;
        }
        return how + ". Each piece is modelled separately.";
    }
}
