package org.sonde.gp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/**
 * An estimated noise, for the scatter that remeshing or a solver's tolerance gives. The decision is the value of the
 * output at which the noise is stated, since a warp makes it differ from one value to another.
 */
final class NoiseCandidate implements Candidate {
    static final String NAME = "noise";

    /** It is high because few runs cannot tell noise from an output that varies quickly, and a smooth output must stay exact. */
    private static final double LEAST_GAIN = 3;

    /** Noise is alike in all the runs. A standardised residual above this is a kink or a jump, which noise would hide. */
    private static final double LARGEST_RESIDUAL = 4;

    /** A noise below this share of the output's spread is the rounding of arithmetic, which shows when a trend fits exactly. */
    private static final double ROUNDING = 1e-10;

    /** The user is told of a noise above this share of the output's spread. */
    private static final double NOTICEABLE = 1e-4;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void tryOn(Selection selection) {
        if (!canTry(selection)) {
            return;
        }
        Selection.Trial trial = selection.bestWith(NAME, decision(selection));
        if (selection.best().form().layout().joins().isEmpty()) {
            trial = withFreshShapes(selection, trial);
        }
        Posterior noisy = trial.posterior();
        if (Math.sqrt(noisy.noiseVariance()) > ROUNDING * noisy.observations().spread()
                && Arrays.stream(noisy.standardisedResiduals())
                        .noneMatch(residual -> Math.abs(residual) > LARGEST_RESIDUAL)) {
            selection.keepIfBetter(trial, LEAST_GAIN);
        }
    }

    /**
     * Without noise, a warp or a rough kernel may have been chosen to imitate it. So if a noise is promising, the
     * shapes are chosen again.
     */
    private static Selection.Trial withFreshShapes(Selection selection, Selection.Trial trial) {
        Map<String, List<Double>> decisions = selection.decisionsUpTo(Stage.READING);
        decisions.put(NAME, decision(selection));
        Selection.Trial plain = selection.fit(decisions, List.of());
        if (Math.max(trial.logLikelihood(), plain.logLikelihood())
                <= selection.best().logLikelihood() + Selection.LEAST_GAIN) {
            return trial;
        }
        Selection.Trial fresh = selection.withShapes(
                plain, ScaleCandidate.NAME, WarpCandidate.NAME, KernelCandidate.NAME, AdditiveCandidate.NAME);
        return fresh.logLikelihood() > trial.logLikelihood() + KernelCandidate.LEAST_GAIN_OF_SMOOTHEST ? fresh : trial;
    }

    /** A kink or a jump can hide a noise until the pieces are found. */
    @Override
    public void revise(Selection selection) {
        if (!selection.best().form().layout().joins().isEmpty()) {
            tryOn(selection);
        }
    }

    private static boolean canTry(Selection selection) {
        ModelForm form = selection.best().form();
        return !form.noisy() && form.layout().smoothRuns(selection.observations()).length > selection.dimension() + 3;
    }

    static List<Double> decision(Selection selection) {
        ValueRange relevant = selection.values();
        Observations runs = selection.observations();
        ValueRange possible = selection.best().form().layout().range();
        double[] smooth = Arrays.stream(selection.best().form().layout().smoothRuns(runs))
                .mapToDouble(runs::value)
                .sorted()
                .toArray();
        double level = 0.5 * (relevant.low() + relevant.high());
        return List.of(
                level > possible.low() && level < possible.high()
                        ? Math.max(smooth[0], Math.min(smooth[smooth.length - 1], level))
                        : Ranks.quantile(smooth, 0.5));
    }

    @Override
    public ModelForm apply(ModelForm form, List<Double> decision, Tuning tuning) {
        return form.withNoise();
    }

    @Override
    public String describe(List<Double> decision, OutputModel chosen, List<String> inputs) {
        return "The output " + found(decision, chosen);
    }

    @Override
    public Optional<String> warning(List<Double> decision, OutputModel chosen, String output, List<String> inputs) {
        return chosen.noiseAt(decision.get(0))
                        > NOTICEABLE * chosen.observations().spread()
                ? Optional.of("The output '" + output + "' " + found(decision, chosen))
                : Optional.empty();
    }

    private static String found(List<Double> decision, OutputModel chosen) {
        return "has noise, with a standard deviation of about " + Decimals.rounded(chosen.noiseAt(decision.get(0)), 2)
                + (chosen.warp().isNone() ? "" : " where it is near " + Decimals.rounded(decision.get(0), 3))
                + ". The model is of the output without that noise.";
    }
}
