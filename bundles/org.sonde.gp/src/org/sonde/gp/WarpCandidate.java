package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sonde.options.text.Decimals;

/** A {@link Warp}, for an output that spans orders of magnitude. The decision is its centre, scale and unit. */
final class WarpCandidate implements Candidate {
    static final String NAME = "warp";

    private static final int MOST_SCALES = 10;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void tryOn(Selection selection) {
        ValueRange relevant = selection.values();
        // A warp would change the variance of noise that is known in the output's own units.
        if (!relevant.isBounded() || selection.observations().hasKnownNoise()) {
            return;
        }
        double level = 0.5 * (relevant.low() + relevant.high());
        double[] values =
                Arrays.stream(selection.observations().values()).sorted().toArray();
        double least = Math.min(relevant.low(), values[0]);
        double most = Math.max(relevant.high(), values[values.length - 1]);
        double unwarped = selection.best().logLikelihood();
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

    private static DoubleStream shrinking(double size, double factor) {
        return DoubleStream.iterate(size * factor, last -> last * factor).limit(MOST_SCALES);
    }

    /** Tries stronger and stronger warps while the likelihood rises. */
    private static void climb(Selection selection, double start, Stream<Warp> warps) {
        double previous = start;
        for (Warp warp : warps.toList()) {
            Selection.Trial trial = selection.bestWith(NAME, List.of(warp.centre(), warp.scale(), warp.unit()));
            selection.keepIfBetter(trial, Selection.LEAST_GAIN);
            if (!(trial.logLikelihood() > previous)) {
                return;
            }
            previous = trial.logLikelihood();
        }
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.with(new Warp(decision.get(0), decision.get(1), decision.get(2)));
    }

    @Override
    public String describe(List<Double> decision, Prior chosen, List<String> inputs) {
        double centre = decision.get(0);
        return "The output y is warped, which compresses values far from those that matter: the process models "
                + Decimals.rounded(decision.get(2), 3) + " asinh((y " + (centre < 0 ? "+ " : "− ")
                + Decimals.rounded(Math.abs(centre), 6) + ") / " + Decimals.rounded(decision.get(1), 3) + ").";
    }
}
