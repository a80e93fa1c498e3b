package org.sonde.gp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.options.text.Decimals;

/**
 * A floor or a ceiling: a least or greatest value that several runs share. A flag has both, and nothing between them.
 * The decision has three numbers for each {@link Layout.Bound}: its value, 1 for a floor, and 1 if the output leaves it
 * by a jump.
 */
final class FloorCandidate implements Candidate {
    static final String NAME = "floor";

    /** Two runs can have the same value by symmetry. */
    private static final int FEWEST_TIES = 3;

    private static final double LEAST_GAIN = 5;

    /** A jump from a bound is tried only if no value lies nearer to it than this share of the output's spread. */
    private static final double LEAST_JUMP = 0.02;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Stage stage() {
        return Stage.READING;
    }

    @Override
    public void tryOn(Selection selection) {
        Observations runs = selection.observations();
        double[] values = Arrays.stream(runs.values()).distinct().sorted().toArray();
        double least = values[0];
        double most = values[values.length - 1];
        boolean floor = isShared(runs, least, FEWEST_TIES);
        boolean ceiling = isShared(runs, most, FEWEST_TIES);
        if (values.length == 2 && (floor && isShared(runs, most, 2) || ceiling && isShared(runs, least, 2))) {
            selection.take(selection.bestWith(
                    NAME, decision(List.of(new Layout.Bound(least, true, true), new Layout.Bound(most, false, true)))));
            return;
        }
        if (floor) {
            tryAdding(new Layout.Bound(least, true, false), selection);
        }
        if (ceiling) {
            tryAdding(new Layout.Bound(most, false, false), selection);
        }
    }

    /** Rounded values can be equal by chance, so the likelihood decides. Exact values cannot, if the output is smooth. */
    private static void tryAdding(Layout.Bound bound, Selection selection) {
        ModelForm form = selection.best().form();
        Selection.Trial trial = selection.bestWith(
                NAME,
                decision(Stream.concat(form.layout().bounds().stream(), Stream.of(bound))
                        .toList()));
        if (form.rounding().isPresent()) {
            selection.keepIfBetter(trial, LEAST_GAIN);
        } else {
            selection.take(trial);
        }
    }

    /** Runs that agree in one input are no evidence, since the output may depend on that input alone. */
    private static boolean isShared(Observations runs, double value, int fewest) {
        Points tied = runs.points().select(runs.where(run -> runs.value(run) == value));
        return tied.size() >= fewest
                && IntStream.range(0, tied.dimension())
                        .allMatch(j -> Arrays.stream(tied.column(j)).distinct().count()
                                >= Math.min(
                                        fewest,
                                        Arrays.stream(runs.points().column(j))
                                                .distinct()
                                                .count()));
    }

    /** Whether the output leaves a bound by a jump can be judged only against the best continuous model. */
    @Override
    public void revise(Selection selection) {
        Observations runs = selection.observations();
        Layout layout = selection.best().form().layout();
        int[] smooth = layout.smoothRuns(runs);
        for (int k = 0; k < layout.bounds().size() && smooth.length > 1; k++) {
            List<Layout.Bound> bounds =
                    new ArrayList<>(selection.best().form().layout().bounds());
            Layout.Bound bound = bounds.get(k);
            if (selection.allows(JumpCandidate.NAME)
                    && Arrays.stream(smooth)
                            .allMatch(run -> Math.abs(runs.value(run) - bound.value()) > LEAST_JUMP * runs.spread())) {
                bounds.set(k, new Layout.Bound(bound.value(), bound.floor(), true));
                Map<String, List<Double>> decisions = selection.decisionsUpTo(Stage.READING);
                decisions.put(NAME, decision(bounds));
                decisions.putAll(KernelCandidate.smoothest(selection.tuning()));
                selection.keepIfBetter(
                        selection.withShapes(
                                selection.fit(decisions, List.of()), ScaleCandidate.NAME, NoiseCandidate.NAME),
                        LEAST_GAIN);
            }
        }
    }

    private static List<Double> decision(List<Layout.Bound> bounds) {
        return bounds.stream()
                .flatMap(bound -> Stream.of(bound.value(), bound.floor() ? 1.0 : 0.0, bound.jumps() ? 1.0 : 0.0))
                .toList();
    }

    private static List<Layout.Bound> bounds(List<Double> decision) {
        return IntStream.range(0, decision.size() / 3)
                .mapToObj(k ->
                        new Layout.Bound(decision.get(3 * k), decision.get(3 * k + 1) > 0, decision.get(3 * k + 2) > 0))
                .toList();
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(new Layout(bounds(decision), List.of(), List.of()));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return "The output " + found(bounds(decision), chosen);
    }

    @Override
    public Optional<String> warning(List<Double> decision, OutputModel chosen, String output, List<String> inputs) {
        return Optional.of("The output '" + output + "' " + found(bounds(decision), chosen));
    }

    private static String found(List<Layout.Bound> bounds, OutputModel chosen) {
        double[] values = chosen.observations().values();
        if (Arrays.stream(values).allMatch(value -> bounds.stream().anyMatch(bound -> bound.value() == value))) {
            return "is a flag: it is only " + Decimals.exact(bounds.get(0).value()) + " or "
                    + Decimals.exact(bounds.get(1).value())
                    + ". The model is of the boundary between the two. An output that keeps varying would need fewer runs.";
        }
        return bounds.stream()
                        .map(bound -> "has a " + (bound.floor() ? "floor" : "ceiling") + " at "
                                + Decimals.exact(bound.value()) + ", which "
                                + Arrays.stream(values)
                                        .filter(value -> value == bound.value())
                                        .count() + " runs gave" + (bound.jumps() ? ", and from which it jumps" : ""))
                        .collect(Collectors.joining("; and it "))
                + ". The model allows for that.";
    }
}
