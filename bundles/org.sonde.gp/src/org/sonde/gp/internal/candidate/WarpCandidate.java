package org.sonde.gp.internal.candidate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Focus;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.numerics.sampling.Moments;
import org.sonde.options.text.Decimals;

/**
 * An {@link OutputWarp}, for an output that spans orders of magnitude. The decision is its centre, scale and unit, and
 * for a power also that power and the value that matters.
 */
final class WarpCandidate extends NamedCandidate {
    private static final int MOST_SCALES = 10;

    WarpCandidate() {
        super("warp", Stage.TRANSFORM, 1);
    }

    @Override
    public void tryOn(Selection selection) {
        Focus focus = selection.focus();
        Layout layout = selection.best().specification().layout();
        if (!focus.isBounded() || layout.smoothRuns(selection.observed()).length < 2) {
            return;
        }
        double level = focus.middle();
        double[] values = selection.observed().values();
        double least = Arrays.stream(values).reduce(focus.low(), Math::min);
        double most = Arrays.stream(values).reduce(focus.high(), Math::max);
        Trial unwarped = selection.best();
        if (least * most > 0) {
            List<Double> logarithm = decision(OutputWarp.of(0, RESOLUTION * Math.max(least, -most), level));
            selection.bestOfEachMap().forEach(base -> selection.offer(selection.fit(base, this, logarithm)));
        }
        layout.bounds().forEach(bound -> tryPowers(selection, unwarped, bound.value()));
        // Linear over the values that matter, and logarithmic on both sides of them.
        climb(
                selection,
                unwarped,
                shrinking(Math.max(most - level, level - least), 0.25)
                        .filter(scale -> scale > focus.high() - level)
                        .map(scale -> decision(OutputWarp.of(level, scale, level))));
        // A logarithm whose origin lies outside the values, on the side where most of them are.
        boolean mostlyLow = Moments.mean(values) < 0.5 * (least + most);
        climb(
                selection,
                unwarped,
                shrinking(3 * (most - least), 0.1)
                        .map(gap -> decision(OutputWarp.of(mostlyLow ? least - gap : most + gap, gap / 4, level))));
    }

    /**
     * An output often leaves its floor as a power of a smooth function, as the flow over a weir does. The usual powers
     * are tried first. Later fits move the best one by steps of several sizes.
     */
    private void tryPowers(Selection selection, Trial start, double bound) {
        double spread = selection.observed().spread();
        Consumer<DoubleStream> climb = powers -> climb(
                selection,
                start,
                powers.mapToObj(power ->
                        List.of(bound, spread, spread, power, selection.focus().middle())));
        Optional<Double> earlier = earlier(selection)
                .filter(decision -> decision.size() > 3 && decision.get(0) == bound)
                .map(decision -> decision.get(3));
        int turn = earlier.isEmpty() ? 0 : selection.draw(name(), 4);
        double step = turn == 0 ? 1 : 1 + 0.6 / Math.pow(4, turn);
        earlier.ifPresent(power -> DoubleStream.of(power, power * step, power / step)
                .forEach(each -> climb.accept(DoubleStream.of(each))));
        if (turn == 0) {
            climb.accept(DoubleStream.of(2.0 / 3, 1.0 / 2, 1.0 / 3));
            climb.accept(DoubleStream.of(1.5, 2));
        }
    }

    private static List<Double> decision(OutputWarp warp) {
        return List.of(warp.centre(), warp.scale(), warp.unit());
    }

    private static Stream<Double> shrinking(double size, double factor) {
        return Stream.iterate(size * factor, last -> last * factor).limit(MOST_SCALES);
    }

    /** Tries stronger and stronger warps while the likelihood rises. */
    private void climb(Selection selection, Trial start, Stream<List<Double>> decisions) {
        double previous = start.logLikelihood();
        for (List<Double> decision : decisions.toList()) {
            Trial trial = selection.fit(start, this, decision);
            selection.offer(trial);
            if (!(trial.logLikelihood() > previous)) {
                return;
            }
            previous = trial.logLikelihood();
        }
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        boolean power = decision.size() > 3;
        return specification.with(
                new OutputWarp(decision.get(0), decision.get(1), decision.get(2), power ? decision.get(3) : 0),
                power ? new Focus(decision.get(4), decision.get(4)) : specification.focus());
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        OutputWarp warp = chosen.specification().warp();
        if (warp.power() > 0) {
            return "The process models the output's distance from " + Decimals.exact(warp.centre()) + ", to the power "
                    + Decimals.rounded(warp.power(), 2) + ".";
        }
        if (warp.centre() == 0
                && Arrays.stream(chosen.observed().values())
                        .allMatch(value -> warp.scale() <= 2 * RESOLUTION * Math.abs(value))) {
            return "The process models the logarithm of the output.";
        }
        return "The output y is warped, which compresses values far from those that matter: the process models "
                + Decimals.rounded(warp.unit(), 3) + " asinh((y " + (warp.centre() < 0 ? "+ " : "− ")
                + Decimals.rounded(Math.abs(warp.centre()), 6) + ") / " + Decimals.rounded(warp.scale(), 3) + ").";
    }
}
