package org.sonde.gp.internal.candidate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;

/**
 * A floor or a ceiling: a least or greatest value that several runs share. A flag has both, and nothing between them.
 * The decision has three numbers for each {@link Layout.Bound}: its value, 1 for a floor, and 1 for a flag.
 */
final class FloorCandidate extends NamedCandidate {
    /** Two runs can have the same value by symmetry. */
    private static final int FEWEST_TIES = 3;

    FloorCandidate() {
        super("floor", Stage.OBSERVATIONS, 5);
    }

    @Override
    public void tryOn(Selection selection) {
        Dataset runs = selection.observed();
        double[] values = Arrays.stream(runs.values()).distinct().sorted().toArray();
        double least = values[0];
        double most = values[values.length - 1];
        boolean floor = isShared(runs, least, FEWEST_TIES);
        boolean ceiling = isShared(runs, most, FEWEST_TIES);
        if (values.length == 2 && (floor && isShared(runs, most, 2) || ceiling && isShared(runs, least, 2))) {
            selection.take(selection.fit(selection.best(), this, List.of(least, 1.0, 1.0, most, 0.0, 1.0)));
            return;
        }
        if (floor) {
            tryAdding(selection, least, 1);
        }
        if (ceiling) {
            tryAdding(selection, most, 0);
        }
    }

    /** Rounded values can be equal by chance, so the likelihood decides. Exact values of a smooth output cannot. */
    private void tryAdding(Selection selection, double value, double side) {
        List<Double> decision = new ArrayList<>(selection.best().decisions().getOrDefault(name(), List.of()));
        decision.addAll(List.of(value, side, 0.0));
        Trial trial = selection.fit(selection.best(), this, decision);
        if (trial.specification().rounding().isEmpty()
                || trial.score() > selection.best().score()) {
            selection.take(trial);
        }
    }

    /** Runs that agree in one input are no evidence, since the output may depend on that input alone. */
    private static boolean isShared(Dataset runs, double value, int fewest) {
        Points tied = runs.points().select(runs.where(run -> runs.value(run) == value));
        ToLongFunction<double[]> count =
                input -> Math.min(fewest, Arrays.stream(input).distinct().count());
        return tied.size() >= fewest
                && IntStream.range(0, tied.dimension())
                        .allMatch(j -> count.applyAsLong(tied.column(j))
                                == count.applyAsLong(runs.points().column(j)));
    }

    @Override
    public double price(List<Double> decision, FittedModel model) {
        return super.price(decision, model) * decision.size() / 3;
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        List<Layout.Bound> bounds = Lists.of(
                decision.size() / 3,
                k -> new Layout.Bound(decision.get(3 * k), decision.get(3 * k + 1) > 0, decision.get(3 * k + 2) > 0));
        return specification.with(new Layout(bounds, List.of(), List.of()));
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "The output " + found(chosen);
    }

    @Override
    public Optional<String> warning(List<Double> decision, FittedModel chosen, String output, List<String> inputs) {
        return Optional.of("The output '" + output + "' " + found(chosen));
    }

    private static String found(FittedModel chosen) {
        Dataset runs = chosen.observed();
        List<Layout.Bound> bounds = chosen.specification().layout().bounds();
        if (chosen.specification().layout().smoothRuns(runs).length == 0) {
            return "is a flag: it is only " + Decimals.exact(bounds.get(0).value()) + " or "
                    + Decimals.exact(bounds.get(1).value())
                    + ". The model is of the boundary between the two. An output that keeps varying would need fewer runs.";
        }
        return bounds.stream()
                .map(bound -> "has a " + (bound.floor() ? "floor" : "ceiling") + " at " + Decimals.exact(bound.value())
                        + ", which " + runs.where(run -> runs.value(run) == bound.value()).length + " runs gave"
                        + (bound.jumps() ? ", and from which it jumps" : ""))
                .collect(Collectors.joining("; and it ", "", ". The model allows for that."));
    }
}
