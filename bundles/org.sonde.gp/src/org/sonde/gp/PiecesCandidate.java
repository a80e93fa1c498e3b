package org.sonde.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Seed;
import org.sonde.numerics.parallel.Parallel;

/**
 * Several smooth pieces, which meet at kinks or at jumps along any smooth boundary. {@link PartitionSearch} finds the runs of each
 * piece, and {@link Chain} how the pieces meet. The decision is the number of joins, the ordinal of each {@link Join}, and then the
 * labels of the {@link Layout}.
 */
final class PiecesCandidate implements Candidate {
    static final String NAME = "pieces";

    /** The least rise in log-likelihood, for each piece that is added. It is high because each has hyperparameters of its own. */
    private static final double LEAST_GAIN = 8;

    /** With more runs, pieces that were found before are kept, and no new ones are sought. */
    private static final int MOST_RUNS_TO_SEARCH = 300;

    /** A partition of the runs that are at no bound, on the scales that some decisions give. */
    private record Found(Map<String, List<Double>> decisions, PartitionSearch.Partition partition, double score) {}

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
                || earlier.isEmpty() && smooth.length > MOST_RUNS_TO_SEARCH) {
            return;
        }
        List<Map<String, List<Double>>> scales = scales(selection);
        Found found = Parallel.list(scales.size(), k -> search(selection, scales.get(k), smooth, earlier, k)).stream()
                .max(Comparator.comparingDouble(Found::score))
                .orElseThrow();
        List<PieceScreen.Group> groups = found.partition.groups();
        if (groups.size() == 1) {
            return;
        }
        Selection.Trial before = selection.best();
        Chain.likeliest(groups, selection.dimension(), selection.allows(JumpCandidate.NAME)).stream()
                .map(chain -> {
                    Map<String, List<Double>> decisions = new HashMap<>(found.decisions);
                    decisions.putAll(KernelCandidate.smoothest(selection.tuning()));
                    decisions.put(NAME, decision(selection, found, chain, smooth));
                    return selection.fit(decisions, List.of());
                })
                .flatMap(exact ->
                        before.form().noisy() ? Stream.of(exact, withNoise(selection, exact)) : Stream.of(exact))
                .max(Comparator.comparingDouble(
                        trial -> trial.logLikelihood() - (trial.form().noisy() ? LEAST_GAIN : 0)))
                .ifPresent(trial -> selection.keepIfBetter(trial, LEAST_GAIN * (groups.size() - 1)));
    }

    private static Selection.Trial withNoise(Selection selection, Selection.Trial exact) {
        Map<String, List<Double>> decisions = new HashMap<>(exact.decisions());
        decisions.put(NoiseCandidate.NAME, NoiseCandidate.decision(selection));
        return selection.fit(decisions, exact.fitted().parameters());
    }

    /** The best smooth model's scales may only imitate a kink, so plain and logarithmic scales are tried too. */
    private static List<Map<String, List<Double>>> scales(Selection selection) {
        Map<String, List<Double>> best = new HashMap<>(selection.best().decisions());
        best.keySet().retainAll(List.of(ScaleCandidate.NAME, WarpCandidate.NAME));
        List<Map<String, List<Double>>> logarithms = ScaleCandidate.options(selection);
        return Stream.concat(
                        Stream.of(Map.<String, List<Double>>of(), best),
                        logarithms.stream().skip(Math.max(0, logarithms.size() - 1)))
                .distinct()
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
        PartitionSearch.Partition best = smooth.length > MOST_RUNS_TO_SEARCH ? start : search.improved(start);
        return new Found(
                decisions,
                best,
                best.score()
                        + Arrays.stream(smooth)
                                .mapToDouble(run -> form.warp().logSlope(runs.value(run)))
                                .sum());
    }

    private static List<Double> decision(Selection selection, Found found, Chain chain, int[] smooth) {
        Observations runs = selection.observations();
        int[] labels = new int[runs.size()];
        int[] groups = found.partition.labels();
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
