package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.numerics.Points;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * An {@link InputScale} with logarithms, for an input that spans decades, and for the power laws of engineering. The
 * decision is each input's typical value, and then each input's least value.
 */
final class ScaleCandidate implements Candidate {
    static final String NAME = "scale";
    private static final double LEAST_GAIN = 3;

    /** An input spans decades if its greatest value among the runs is this many times its least. */
    private static final double WIDE = 100;

    /** The logarithm is exact down to this share of the least value among the runs. */
    private static final double REACH = 1e-4;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void tryOn(Selection selection) {
        Selection.Trial before = selection.best();
        List<Map<String, List<Double>>> options = options(selection);
        for (Map<String, List<Double>> changes : options) {
            selection.keepIfBetter(
                    selection.changed(before, changes),
                    selection.best().decisions().containsKey(NAME) ? Selection.LEAST_GAIN : LEAST_GAIN);
        }
        // The gain may have come from the output's logarithm alone.
        if (selection.best() != before
                && !selection.best().form().warp().equals(before.form().warp())) {
            WarpCandidate.logarithm(selection)
                    .ifPresent(warp -> selection.keepIfBetter(
                            selection.changed(before, Map.of(WarpCandidate.NAME, warp)), -LEAST_GAIN));
        }
    }

    /**
     * A smooth model's scales may only imitate a kink or a ridge. So those are sought on plain and on logarithmic scales too.
     *
     * @param chosen the decisions on that model's scales
     */
    static List<Map<String, List<Double>>> rivalsOf(Map<String, List<Double>> chosen, Selection selection) {
        List<Map<String, List<Double>>> logarithms = options(selection);
        return Stream.concat(
                        Stream.of(Map.<String, List<Double>>of(), chosen),
                        logarithms.stream().skip(Math.max(0, logarithms.size() - 1)))
                .distinct()
                .toList();
    }

    /**
     * The logarithms of the inputs that span decades; those of all the positive inputs; and those with the logarithm of
     * the output too. The last makes a power law linear, although each of its two halves may be worse than neither.
     */
    private static List<Map<String, List<Double>>> options(Selection selection) {
        if (!selection.allows(NAME)) {
            return List.of();
        }
        Points runs = selection.observations().points();
        Optional<List<Double>> all = logarithms(runs, 1, j -> true);
        Stream<Map<String, List<Double>>> alone = Stream.concat(
                        logarithms(runs, WIDE, j -> true).stream(), all.stream())
                .distinct()
                .map(scale -> Map.of(NAME, scale));
        Stream<List<Double>> withOutput = Stream.concat(
                        runs.dimension() > Model.FEW_INPUTS ? divisors(selection).stream() : Stream.empty(),
                        all.stream())
                .distinct();
        return Stream.concat(
                        alone,
                        withOutput.flatMap(
                                scale -> WarpCandidate.logarithm(selection)
                                        .map(warp -> Map.of(NAME, scale, WarpCandidate.NAME, warp))
                                        .stream()))
                .toList();
    }

    /**
     * The logarithms of the inputs with which the output's size falls. Loads add, and stiffnesses and sections divide. A sum is far from linear
     * in the logarithms of its terms, and many terms leave too few runs to learn that.
     */
    private static Optional<List<Double>> divisors(Selection selection) {
        Points runs = selection.observations().points();
        double[] middle = IntStream.range(0, runs.dimension())
                .mapToDouble(j -> Moments.mean(runs.column(j)))
                .toArray();
        Tangent there = selection.best().posterior().tangent(middle);
        double sign = Math.signum(selection.observations().value(0));
        return logarithms(runs, 1, j -> sign * there.meanGradient()[j] < 0);
    }

    /** Of each input that is positive, and whose greatest value is more than some times its least. Empty if there is none. */
    private static Optional<List<Double>> logarithms(Points runs, double ratio, IntPredicate chosen) {
        int dimension = runs.dimension();
        double[] decision = new double[2 * dimension];
        for (int j = 0; j < dimension; j++) {
            double[] sorted = Arrays.stream(runs.column(j)).sorted().toArray();
            if (chosen.test(j) && sorted[0] > 0 && sorted[sorted.length - 1] > ratio * sorted[0]) {
                decision[j] = sorted[sorted.length / 2];
                decision[dimension + j] = REACH * sorted[0];
            }
        }
        return Optional.of(Arrays.stream(decision).boxed().toList())
                .filter(numbers -> numbers.stream().anyMatch(number -> number > 0));
    }

    /** The scale on which each positive input is logarithmic; empty if there is no such input. */
    static Optional<InputScale> logarithmic(Points runs) {
        return logarithms(runs, 1, j -> true).map(ScaleCandidate::scale);
    }

    private static InputScale scale(List<Double> decision) {
        return new InputScale(
                decision.subList(0, decision.size() / 2),
                decision.subList(decision.size() / 2, decision.size()),
                List.of(),
                List.of());
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(scale(decision));
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return "These inputs are on a logarithmic scale, and their length scales hold at their typical values: "
                + named(inputs, scale(decision)::isLogarithmic) + ".";
    }

    @Override
    public Optional<String> warning(List<Double> decision, OutputModel chosen, String output, List<String> inputs) {
        String names = named(inputs, j -> {
            // An input that merely reaches to 0 has a few tiny values too, so the least quarter is left out.
            double[] sorted = Arrays.stream(chosen.observations().points().column(j))
                    .sorted()
                    .toArray();
            return scale(decision).isLogarithmic(j) && sorted[sorted.length - 1] > WIDE * Ranks.quantile(sorted, 0.25);
        });
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("The model of '" + output + "' uses the logarithm of each input that spans many decades: "
                        + names + ".");
    }

    private static String named(List<String> inputs, IntPredicate chosen) {
        return IntStream.range(0, inputs.size())
                .filter(chosen)
                .mapToObj(inputs::get)
                .collect(Collectors.joining(", "));
    }
}
