package org.sonde.gp.internal.candidate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sonde.gp.internal.kriging.LatentProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.selection.FittedModel;
import org.sonde.gp.internal.selection.Selection;
import org.sonde.gp.internal.selection.Specification;
import org.sonde.gp.internal.selection.Trial;
import org.sonde.numerics.dense.Rows;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/**
 * An estimated noise, for the scatter that remeshing or a solver's tolerance gives. The decision is the value of the
 * output at which the noise is stated, since a warp makes it differ from one value to another.
 */
final class NoiseCandidate extends NamedCandidate {
    /**
     * A noise below this share of the spread may only stand for detail that the kernel misses, so it gets no warning.
     */
    private static final double LEAST_NAMED = 2e-3;

    /** A standardised residual above this is a kink or a jump, which a noise would hide. */
    private static final double LARGEST_RESIDUAL = 4;

    /** A noise below this share of the output's spread is the rounding of arithmetic. */
    private static final double ROUNDING = 1e-10;

    /** Few runs cannot tell noise from an output that varies quickly, and a smooth output must stay exact. */
    NoiseCandidate() {
        super("noise", Stage.NOISE, 3);
    }

    @Override
    public void tryOn(Selection selection) {
        Dataset runs = selection.observed();
        Layout layout = selection.best().specification().layout();
        double[] smooth = Ranks.sorted(Rows.select(runs.values(), layout.smoothRuns(runs)));
        // A noise would hide that one factor does not explain the errors of the derivatives.
        if (selection.best().specification().noisy()
                || selection.best().specification().reliance().factor() != 1
                || smooth.length <= runs.dimension() + 3) {
            return;
        }
        double level = selection.focus().middle();
        double stated = level > layout.limit(true) && level < layout.limit(false)
                ? Math.max(smooth[0], Math.min(smooth[smooth.length - 1], level))
                : Ranks.quantile(smooth, 0.5);
        for (Trial base : selection.bases()) {
            Trial trial = selection.fitAfresh(base, this, List.of(stated));
            LatentProcess noisy = trial.model().process();
            if (Math.sqrt(noisy.system().nextNoise()) > ROUNDING * noisy.runs().spread()
                    && Arrays.stream(noisy.standardisedResiduals())
                            .noneMatch(residual -> Math.abs(residual) > LARGEST_RESIDUAL)) {
                selection.offer(trial);
            }
        }
    }

    @Override
    public Specification apply(Specification specification, List<Double> decision) {
        return specification.withNoise();
    }

    @Override
    public String describe(List<Double> decision, FittedModel chosen, List<String> inputs) {
        return "The output " + found(decision.get(0), chosen);
    }

    @Override
    public Optional<String> warning(List<Double> decision, FittedModel chosen, String output, List<String> inputs) {
        return Optional.of("The output '" + output + "' " + found(decision.get(0), chosen))
                .filter(any -> chosen.noiseAt(decision.get(0))
                        > LEAST_NAMED * chosen.observed().spread());
    }

    private static String found(double level, FittedModel chosen) {
        return "has noise, with a standard deviation of about " + Decimals.rounded(chosen.noiseAt(level), 2)
                + (chosen.specification().warp().isNone() ? "" : " where it is near " + Decimals.rounded(level, 3))
                + ". The model is of the output without that noise.";
    }
}
