package org.sonde.gp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonde.options.text.Decimals;

/**
 * A {@link Warp}, for an output that spans orders of magnitude. The decision is its centre, scale and unit, and for a
 * power also that power and the value that matters.
 */
final class WarpCandidate implements Candidate {
    static final String NAME = "warp";

    private static final int MOST_SCALES = 10;

    /** The usual powers below 1 and above 1, each the weakest first. */
    private static final List<Double> ROOTS = List.of(2.0 / 3, 1.0 / 2, 1.0 / 3);

    private static final List<Double> POWERS = List.of(1.5, 2.0);

    /** The exact logarithm reaches down to this share of the least value. */
    private static final double REACH = 1e-4;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void tryOn(Selection selection) {
        ValueRange relevant = selection.values();
        if (!canTry(selection)) {
            return;
        }
        double level = 0.5 * (relevant.low() + relevant.high());
        double[] values =
                Arrays.stream(selection.observations().values()).sorted().toArray();
        double least = Math.min(relevant.low(), values[0]);
        double most = Math.max(relevant.high(), values[values.length - 1]);
        double unwarped = selection.best().logLikelihood();
        for (Layout.Bound bound : selection.best().form().layout().bounds()) {
            tryPowers(selection, bound);
        }
        // Linear over the values that matter, and logarithmic on both sides of them.
        climb(
                selection,
                unwarped,
                shrinking(Math.max(most - level, level - least), 0.25)
                        .filter(scale -> scale > relevant.high() - level)
                        .mapToObj(scale -> Warp.of(level, scale, level)));
        // A logarithm, whose origin lies outside the values, on the side where most of them are.
        boolean mostlyLow =
                Arrays.stream(values).map(value -> value - least).average().orElseThrow() < 0.5 * (most - least);
        climb(
                selection,
                unwarped,
                shrinking(3 * (most - least), 0.1)
                        .mapToObj(gap -> Warp.of(mostlyLow ? least - gap : most + gap, gap / 4, level)));
    }

    private static boolean canTry(Selection selection) {
        return selection.allows(NAME)
                && selection.values().isBounded()
                && selection.best().form().layout().smoothRuns(selection.observations()).length > 1;
    }

    /** The decision for the logarithm of an output whose values, with those that matter, all have one sign. */
    static Optional<List<Double>> logarithm(Selection selection) {
        ValueRange relevant = selection.values();
        DoubleSummaryStatistics values = DoubleStream.concat(
                        Arrays.stream(selection.observations().values()),
                        DoubleStream.of(relevant.low(), relevant.high()))
                .summaryStatistics();
        double nearest = Math.max(values.getMin(), -values.getMax());
        return canTry(selection) && nearest > 0
                ? Optional.of(decision(Warp.of(0, REACH * nearest, 0.5 * (relevant.low() + relevant.high())), relevant))
                : Optional.empty();
    }

    /**
     * An output often leaves its floor as a power of a smooth function, as the flow over a weir does. The usual powers
     * are tried first. The best is then moved by a step that changes with the number of runs, so that it is refined
     * from one fit to the next.
     */
    private static void tryPowers(Selection selection, Layout.Bound bound) {
        double spread = selection.observations().spread();
        DoubleFunction<Warp> warp = power -> new Warp(bound.value(), spread, spread, power);
        double unwarped = selection.best().logLikelihood();
        Optional<Double> earlier = selection
                .earlier(NAME)
                .filter(decision -> decision.size() > 3 && decision.get(0) == bound.value())
                .map(decision -> decision.get(3));
        int turn = selection.turn(NAME, 4);
        // A power that is not a usual one must beat the nearest usual one each time.
        earlier.stream()
                .flatMap(power -> Stream.of(nearestUsual(power), power))
                .distinct()
                .forEach(power -> climb(selection, unwarped, Stream.of(warp.apply(power))));
        if (earlier.isEmpty() || turn == 0) {
            climb(selection, unwarped, ROOTS.stream().map(warp::apply));
            climb(selection, unwarped, POWERS.stream().map(warp::apply));
        } else {
            double step = 1 + 0.6 / Math.pow(4, turn);
            DoubleStream.of(earlier.get() * step, earlier.get() / step)
                    .forEach(power -> climb(selection, unwarped, Stream.of(warp.apply(power))));
        }
    }

    private static double nearestUsual(double power) {
        return Stream.concat(ROOTS.stream(), POWERS.stream())
                .min(Comparator.comparingDouble(usual -> Math.abs(Math.log(usual / power))))
                .orElseThrow();
    }

    private static List<Double> decision(Warp warp, ValueRange relevant) {
        return warp.power() > 0
                ? List.of(
                        warp.centre(),
                        warp.scale(),
                        warp.unit(),
                        warp.power(),
                        0.5 * (relevant.low() + relevant.high()))
                : List.of(warp.centre(), warp.scale(), warp.unit());
    }

    private static DoubleStream shrinking(double size, double factor) {
        return DoubleStream.iterate(size * factor, last -> last * factor).limit(MOST_SCALES);
    }

    /** Tries stronger and stronger warps while the likelihood rises. */
    private static void climb(Selection selection, double start, Stream<Warp> warps) {
        double previous = start;
        for (Warp warp : warps.toList()) {
            Selection.Trial trial = selection.bestWith(NAME, decision(warp, selection.values()));
            selection.keepIfBetter(trial, Selection.LEAST_GAIN);
            if (!(trial.logLikelihood() > previous)) {
                return;
            }
            previous = trial.logLikelihood();
        }
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        boolean power = decision.size() > 3;
        return form.with(
                new Warp(decision.get(0), decision.get(1), decision.get(2), power ? decision.get(3) : 0),
                power ? decision.get(4) : 0);
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        double centre = decision.get(0);
        if (decision.size() > 3) {
            return "The process models the output's distance from " + Decimals.exact(centre) + ", to the power "
                    + Decimals.rounded(decision.get(3), 2) + ".";
        }
        if (centre == 0
                && decision.get(1)
                        <= REACH
                                * Arrays.stream(chosen.observations().values())
                                        .map(Math::abs)
                                        .min()
                                        .orElseThrow()
                                * 2) {
            return "The process models the logarithm of the output.";
        }
        return "The output y is warped, which compresses values far from those that matter: the process models "
                + Decimals.rounded(decision.get(2), 3) + " asinh((y " + (centre < 0 ? "+ " : "− ")
                + Decimals.rounded(Math.abs(centre), 6) + ") / " + Decimals.rounded(decision.get(1), 3) + ").";
    }
}
