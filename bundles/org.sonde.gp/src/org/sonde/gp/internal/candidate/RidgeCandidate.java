package org.sonde.gp.internal.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sonde.gp.internal.estimation.Estimator;
import org.sonde.gp.internal.estimation.RidgeSearch;
import org.sonde.gp.internal.input.Frame;
import org.sonde.gp.internal.kriging.Hyperparameters;
import org.sonde.gp.internal.kriging.KrigingSystem;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.SearchSpace;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.dense.Rows;

/**
 * Ridges: combinations of inputs along which the output varies quickly, as it does with the ratio of two frequencies
 * near a resonance. Each is a further coordinate of the kernel (Vivarelli and Williams, 1999). The decision is the
 * number of ridges, and then the weights of each.
 */
final class RidgeCandidate extends NamedCandidate {
    private static final int MOST_RIDGES = 3;
    private static final double PRICE_OF_A_WEIGHT = 2;

    /** With fewer runs, some direction often fits by chance. */
    private static final int RUNS_PER_INPUT = 6;

    /** An input is named if its part of a ridge is at least this share of the greatest part. */
    private static final double NOTABLE = 0.25;

    RidgeCandidate() {
        super("ridge", Stage.STRUCTURE, 5);
    }

    /** An optimisation's runs crowd into one valley. A ridge would fit it, and make the model sure of no other. */
    @Override
    public int fewestRuns(int dimension, Focus focus) {
        return dimension < 2 || focus.isBand() ? Integer.MAX_VALUE : RUNS_PER_INPUT * Math.max(5, dimension);
    }

    /** A study keeps the ridges that it has found. So each step seeks one new ridge: beside those, or on one base. */
    @Override
    public void tryOn(Selection selection) {
        // The search cannot use runs at a floor or a ceiling. Without them it would see only the edge of the others.
        if (!selection.best().specification().layout().isSmooth()) {
            return;
        }
        boolean due = selection.observed().size() <= MOST_RUNS_TO_SEARCH && selection.isDue(1);
        List<Trial> bases = selection.bases();
        Selection.Earlier earlier = selection.earlier();
        int turn = selection.draw(name(), bases.size() * (earlier(selection).isPresent() ? 2 : 1));
        earlier(selection)
                .ifPresent(decision -> grow(
                        selection,
                        earlier.decisions(),
                        ridges(decision),
                        earlier.parameters().get(0),
                        due && turn >= bases.size()));
        for (int k = 0; k < bases.size() && due; k++) {
            if (k == turn || earlier.parameters().isEmpty()) {
                grow(
                        selection,
                        bases.get(k).decisions(),
                        List.of(),
                        bases.get(k).model().parameters().get(0),
                        true);
            }
        }
    }

    /** Refines the ridges of a start. If asked, it then adds one after another while that beats the best model. */
    private void grow(
            Selection selection,
            Map<String, List<Double>> base,
            List<List<Double>> ridges,
            Hyperparameters start,
            boolean adding) {
        SearchSpace space = selection.space();
        Map<String, List<Double>> decisions = space.withUsual(Selection.plus(
                space.of(selection.best().decisions(), Stage.OBSERVATIONS, Stage.CHECK),
                space.of(base, Stage.TRANSFORM, Stage.NOISE)));
        Specification smooth = space.specification(decisions);
        Dataset runs = smooth.latent(selection.observed()).withRoundingAsNoise();
        int most = Math.max(MOST_RUNS_TO_SEARCH, Estimator.enoughRuns(smooth.prior(), runs.dimension()));
        RidgeSearch search = new RidgeSearch(
                space.estimator().withNoise(smooth.noisy()),
                smooth.prior(),
                Estimator.subset(smooth.prior(), runs, most).orElse(runs));
        Predicate<KrigingSystem> wins = found -> {
            List<Double> decision =
                    new ArrayList<>(List.of((double) found.prior.ridges().size()));
            found.prior.ridges().forEach(decision::addAll);
            return decision.size() > 1
                    && selection.offer(selection.fit(
                            Selection.plus(decisions, Map.of(name(), decision)), List.of(found.parameters)));
        };
        KrigingSystem found = search.refine(ridges, start);
        wins.test(found);
        for (boolean promising = adding;
                promising && found.prior.ridges().size() < Math.min(MOST_RIDGES, runs.dimension() - 1);
                promising = wins.test(found)) {
            found = search.withAnother(found);
        }
    }

    private static List<List<Double>> ridges(List<Double> decision) {
        int count = decision.get(0).intValue();
        int dimension = (decision.size() - 1) / count;
        return Lists.of(count, k -> decision.subList(1 + k * dimension, 1 + (k + 1) * dimension));
    }

    @Override
    public double price(List<Double> decision, FittedModel model) {
        return super.price(decision, model) * decision.get(0) + PRICE_OF_A_WEIGHT * (decision.size() - 1);
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        return specification.with(specification.prior().withRidges(ridges(decision)));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        Frame frame = chosen.process().system().frame;
        return ridges(decision).stream()
                .map(ridge -> Rows.of(ridge.size(), j -> Math.abs(ridge.get(j)) * frame.span(j)))
                .map(parts -> named(inputs, j -> Arrays.stream(parts).allMatch(part -> parts[j] >= NOTABLE * part)))
                .collect(Collectors.joining(
                        "; and with a combination of ",
                        "The output varies mostly with a combination of ",
                        ". The length scales are for what is left."));
    }
}
