package org.sonde.gp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ridges: combinations of inputs along which the output varies quickly, as it does with the ratio of two frequencies
 * near a resonance. Each is a further coordinate of the kernel (Vivarelli and Williams, 1999). The decision is the
 * number of ridges, and then the weights of each.
 */
final class RidgeCandidate implements Candidate {
    static final String NAME = "ridge";

    private static final int MOST_RIDGES = 3;

    /** The price of a ridge in log-likelihood, and of each of its weights. */
    private static final double PRICE = 5;

    private static final double PRICE_OF_A_WEIGHT = 2;

    /** With fewer runs, some direction often fits by chance. */
    private static final int RUNS_PER_INPUT = 6;

    private static final int FEWEST_RUNS = 30;

    /** With more runs, ridges that were found before are refined on this many, and no new ones are sought. */
    private static final int MOST_RUNS_TO_SEARCH = 250;

    /** An input is named if its part of a ridge is at least this share of the greatest part. */
    private static final double NOTABLE = 0.25;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Stage stage() {
        return Stage.DIVISION;
    }

    /**
     * No ridge is tried for a range of values, as an optimisation has. Its runs crowd into one valley. A ridge would fit the shape of that valley,
     * and make the model sure that there is no other.
     */
    @Override
    public int fewestRuns(int dimension, ValueRange values) {
        return dimension < 2 || values.isBand() ? Integer.MAX_VALUE : Math.max(FEWEST_RUNS, RUNS_PER_INPUT * dimension);
    }

    static double price(List<List<Double>> ridges) {
        return ridges.stream()
                .mapToDouble(ridge -> PRICE + PRICE_OF_A_WEIGHT * ridge.size())
                .sum();
    }

    /**
     * Without a ridge, the other shapes may have been chosen to imitate one. So they are chosen again for a ridge that
     * is kept.
     */
    @Override
    public void tryOn(Selection selection) {
        // The search cannot use runs at a floor or a ceiling, and without them it would see only the edge of the other
        // runs.
        if (selection.best().form().jump().isPresent()
                || !selection.best().form().layout().isSmooth()) {
            return;
        }
        Selection.Trial before = selection.best();
        boolean due =
                selection.observations().size() <= MOST_RUNS_TO_SEARCH && selection.isDue(Selection.Search.RIDGES);
        List<Map<String, List<Double>>> starts = ScaleCandidate.rivalsOf(
                shapes(name -> Optional.ofNullable(before.decisions().get(name))), selection);
        // A study selects a model after each run, and keeps the ridges that it has found. So each of its steps makes
        // one search for a new ridge:
        // beside those, or alone on one of the scales.
        Optional<List<Double>> earlier = selection.earlier(NAME);
        int turn = selection.turn(NAME, starts.size() + (earlier.isPresent() ? starts.size() : 0));
        earlier.ifPresent(decision -> grow(
                selection,
                shapes(selection::earlier),
                new RidgeSearch.Found(
                        ridges(decision), selection.earlierParameters().get(0)),
                due && turn >= starts.size()));
        for (int k = 0; k < starts.size() && due; k++) {
            if (k == turn || selection.earlierParameters().isEmpty()) {
                grow(
                        selection,
                        starts.get(k),
                        new RidgeSearch.Found(
                                List.of(), before.fitted().parameters().get(0)),
                        true);
            }
        }
        if (selection.best() != before && selection.isDue(Selection.Search.SHAPES_OF_RIDGES)) {
            selection.take(reshaped(selection, selection.best()));
        }
    }

    private static Map<String, List<Double>> shapes(Function<String, Optional<List<Double>>> decisions) {
        Map<String, List<Double>> shapes = new HashMap<>();
        for (String name : List.of(ScaleCandidate.NAME, WarpCandidate.NAME, NoiseCandidate.NAME)) {
            decisions.apply(name).ifPresent(decision -> shapes.put(name, decision));
        }
        return shapes;
    }

    /** Refines the ridges of a start. If asked, it then adds one after another while that beats the best model. */
    private static void grow(
            Selection selection, Map<String, List<Double>> shapes, RidgeSearch.Found start, boolean adding) {
        Map<String, List<Double>> decisions = selection.decisionsUpTo(Stage.READING);
        decisions.putAll(shapes);
        decisions.putAll(KernelCandidate.smoothest(selection.tuning()));
        RidgeSearch search = selection.ridgeSearch(selection.form(decisions), MOST_RUNS_TO_SEARCH);
        RidgeSearch.Found found = search.refine(start);
        if (!found.ridges().isEmpty()) {
            selection.keepIfBetter(fit(selection, decisions, found), 0);
        }
        boolean promising = adding;
        while (promising && found.ridges().size() < Math.min(MOST_RIDGES, selection.dimension() - 1)) {
            found = search.refine(search.withAnother(found));
            promising = selection.keepIfBetter(fit(selection, decisions, found), 0);
        }
    }

    private static Selection.Trial reshaped(Selection selection, Selection.Trial trial) {
        Selection.Trial best = trial;
        for (String shape : List.of(NoiseCandidate.NAME, WarpCandidate.NAME)) {
            Map<String, List<Double>> decisions = new HashMap<>(best.decisions());
            Selection.Trial other = selection.withShapes(
                    decisions.remove(shape) == null
                            ? best
                            : selection.fit(decisions, best.fitted().parameters()),
                    shape);
            best = other.logLikelihood() > best.logLikelihood() - Selection.LEAST_GAIN ? other : best;
        }
        return selection.withShapes(best, ScaleCandidate.NAME);
    }

    private static Selection.Trial fit(Selection selection, Map<String, List<Double>> others, RidgeSearch.Found found) {
        Map<String, List<Double>> decisions = new HashMap<>(others);
        decisions.put(
                NAME,
                Stream.concat(
                                Stream.of((double) found.ridges().size()),
                                found.ridges().stream().flatMap(List::stream))
                        .toList());
        return selection.fit(decisions, List.of(found.parameters()));
    }

    private static List<List<Double>> ridges(List<Double> decision) {
        int count = decision.get(0).intValue();
        int dimension = (decision.size() - 1) / count;
        return IntStream.range(0, count)
                .mapToObj(k -> decision.subList(1 + k * dimension, 1 + (k + 1) * dimension))
                .toList();
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(form.scale().withRidges(ridges(decision)));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        Frame frame = chosen.latent().system().frame;
        return ridges(decision).stream()
                        .map(ridge -> {
                            double[] parts = IntStream.range(0, ridge.size())
                                    .mapToDouble(j -> Math.abs(ridge.get(j)) * frame.span(j))
                                    .toArray();
                            double greatest = Arrays.stream(parts).max().orElseThrow();
                            return IntStream.range(0, parts.length)
                                    .filter(j -> parts[j] >= NOTABLE * greatest)
                                    .mapToObj(inputs::get)
                                    .collect(Collectors.joining(", "));
                        })
                        .collect(Collectors.joining(
                                "; and with a combination of ", "The output varies mostly with a combination of ", "."))
                + " The length scales are for what is left.";
    }
}
