package org.sonde.gp.internal.candidate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.pieces.Chain;
import org.sonde.gp.internal.pieces.Join;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.pieces.PartitionSearch;
import org.sonde.gp.internal.pieces.PartitionSearch.Partition;
import org.sonde.gp.internal.pieces.PieceScreen;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.OutputFitter;
import org.sonde.gp.internal.selection.SearchSpace;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.Seed;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.parallel.Parallel;
import org.sonde.numerics.sampling.Ranks;

/**
 * Several smooth pieces, which meet at kinks or at jumps along any smooth boundary. {@link PartitionSearch} finds the
 * runs of each piece, and {@link Chain} how the pieces meet. The decision is the number of joins, the ordinal of each
 * {@link Join}, and then the labels of the {@link Layout}.
 */
final class PiecesCandidate extends NamedCandidate {

    /** A partition of the runs that are at no bound, under some transforms, and the one that its search began with. */
    private record Found(Map<String, List<Double>> decisions, Partition partition, Partition start, double score) {}

    /** The price is for each piece that is added. It is high because each has hyperparameters of its own. */
    PiecesCandidate() {
        super("pieces", Stage.STRUCTURE, 8);
    }

    @Override
    public void tryOn(Selection selection) {
        Dataset runs = selection.observed();
        Trial best = selection.best();
        int[] smooth = best.specification().layout().smoothRuns(runs);
        boolean searches = smooth.length <= MOST_RUNS_TO_SEARCH && selection.isDue(3);
        Optional<int[]> earlier = earlier(selection)
                .map(PiecesCandidate::labels)
                .map(labels -> Ranks.map(smooth, run -> run < labels.size() ? labels.get(run) : -1))
                .filter(labels -> labels.length > 0 && labels[0] >= 0);
        if (smooth.length < runs.dimension() + 4 || runs.select(smooth).isFlat() || earlier.isEmpty() && !searches) {
            return;
        }
        List<Trial> bases = selection.bases();
        Found found = Collections.max(
                Parallel.list(bases.size(), k -> search(selection, bases.get(k), smooth, earlier, searches)),
                Comparator.comparingDouble(Found::score));
        boolean jumps = selection.space().candidates().stream()
                .anyMatch(each -> each.name().equals(Join.JUMPS));
        Map<String, List<Double>> noise = selection.space().of(best.decisions(), Stage.NOISE);
        // The search judges by a rough likelihood. So if it changes the number of pieces, its start competes too.
        Stream.of(found.partition, found.start)
                .limit(found.start.groups().size() == found.partition.groups().size() ? 1 : 2)
                .filter(partition -> partition.groups().size() > 1)
                .flatMap(partition -> Chain.likeliest(partition.groups(), runs.dimension(), jumps).stream()
                        .map(chain -> decision(runs.size(), partition, chain, smooth)))
                .map(decision -> selection.fit(Selection.plus(found.decisions, Map.of(name(), decision)), List.of()))
                .flatMap(exact -> Stream.of(
                        exact,
                        selection.fit(
                                Selection.plus(exact.decisions(), noise),
                                exact.model().parameters())))
                .max(Comparator.comparingDouble(Trial::score))
                .filter(trial -> trial.score() > best.score() && blurred(selection, trial) > blurred(selection, best))
                .ifPresent(selection::take);
    }

    /**
     * The score of the values alone, if differences below the resolution are ignored. A process earns a high likelihood
     * from a few runs that it predicts to many digits, which says nothing about the output's shape.
     */
    private static double blurred(Selection selection, Trial trial) {
        OutputFitter fitter = new OutputFitter(
                selection.space().estimator(), selection.observed().withoutDerivatives());
        return fitter.restore(trial.specification(), trial.model().parameters(), RESOLUTION)
                        .orElseThrow()
                        .logLikelihood()
                - trial.price();
    }

    private Found search(Selection selection, Trial base, int[] smooth, Optional<int[]> labels, boolean searches) {
        SearchSpace space = selection.space();
        Dataset runs = selection.observed();
        Map<String, List<Double>> decisions =
                space.withUsual(space.of(base.decisions(), Stage.OBSERVATIONS, Stage.TRANSFORM, Stage.CHECK));
        Specification plain = space.specification(decisions);
        boolean noisy = selection.best().specification().noisy()
                || plain.rounding().isPresent()
                || runs.hasKnownNoise()
                || !space.of(selection.earlier().decisions(), Stage.NOISE).isEmpty();
        List<Hyperparameters> fitted = selection
                .earlier()
                .parameters()
                .subList(
                        0,
                        earlier(selection)
                                .map(decision -> joins(decision).size() + 1)
                                .orElse(0));
        PartitionSearch search = new PartitionSearch(
                new PieceScreen(plain.latent(runs).select(smooth), noisy, fitted),
                plain.warp().apply(selection.focus().middle()),
                new Seed(runs.size()).derive(decisions.size()).stream());
        Partition start = labels.map(search::from)
                .filter(kept -> kept.score() > search.whole().score())
                .orElseGet(search::whole);
        Partition best = searches ? search.improved(start) : start;
        double jacobian = Rows.sum(Rows.map(Rows.select(runs.values(), smooth), plain.warp()::logSlope));
        return new Found(decisions, best, start, best.score() + jacobian);
    }

    private static List<Double> decision(int runs, Partition partition, Chain chain, int[] smooth) {
        double[] labels = new double[runs];
        int[] groups = partition.labels();
        IntStream.range(0, smooth.length)
                .forEach(i -> labels[smooth[i]] = chain.order().indexOf(groups[i]));
        List<Double> decision = new ArrayList<>(List.of((double) chain.joins().size()));
        chain.joins().forEach(join -> decision.add((double) join.ordinal()));
        decision.addAll(Rows.boxed(labels));
        return decision;
    }

    private static List<Join> joins(List<Double> decision) {
        return Lists.map(
                decision.subList(1, 1 + decision.get(0).intValue()), ordinal -> Join.values()[ordinal.intValue()]);
    }

    private static List<Integer> labels(List<Double> decision) {
        return decision.stream()
                .skip(1 + decision.get(0).longValue())
                .map(Double::intValue)
                .toList();
    }

    @Override
    public double price(List<Double> decision, FittedModel model) {
        return super.price(decision, model) * decision.get(0);
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        return specification.with(new Layout(specification.layout().bounds(), joins(decision), labels(decision)));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "The output " + found(joins(decision));
    }

    @Override
    public Optional<String> warning(List<Double> decision, FittedModel chosen, String output, List<String> inputs) {
        return Optional.of("The output '" + output + "' " + found(joins(decision))
                + (joins(decision).contains(Join.JUMP)
                        ? " Check that the solver is meant to switch its behaviour."
                        : ""));
    }

    private static String found(List<Join> joins) {
        String how = joins.contains(Join.JUMP)
                ? "jumps or bends sharply between "
                : Set.copyOf(joins).size() > 1
                        ? "has kinks, between "
                        : (joins.size() == 1 ? "has a kink" : "has kinks") + ": it behaves as the "
                                + (joins.get(0) == Join.GREATEST ? "greatest" : "least") + " of ";
        return how + (joins.size() + 1) + " smooth pieces. Each piece is modelled separately.";
    }
}
