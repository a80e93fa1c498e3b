package org.sonde.gp.internal.selection;

import java.util.Optional;
import org.sonde.gp.internal.input.InputMap;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Rounding;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.warp.OutputWarp;

/**
 * All that defines a model but its hyperparameters. It is a product of parts that do not know each other.
 *
 * @param noisy whether a noise is estimated that the study did not ask for
 * @param focus the values that matter
 */
public record Specification(
        InputMap inputs,
        OutputWarp warp,
        GaussianProcess prior,
        Optional<Rounding> rounding,
        Layout layout,
        boolean noisy,
        Focus focus) {
    /**
     * A power is estimated, and is seldom exact. The error that it puts on a run grows with the run's distance from the
     * values that matter. So this share of that distance is taken as noise, or far runs would bias the limit state.
     */
    private static final double POWER_ERROR = 0.05;

    public static Specification of(GaussianProcess prior, Focus focus) {
        return new Specification(InputMap.NONE, OutputWarp.NONE, prior, Optional.empty(), Layout.SMOOTH, false, focus);
    }

    public Specification with(InputMap other) {
        return new Specification(other, warp, prior, rounding, layout, noisy, focus);
    }

    public Specification with(OutputWarp other, Focus about) {
        return new Specification(inputs, other, prior, rounding, layout, noisy, about);
    }

    public Specification with(GaussianProcess other) {
        return new Specification(inputs, warp, other, rounding, layout, noisy, focus);
    }

    public Specification with(Rounding other) {
        return new Specification(inputs, warp, prior, Optional.of(other), layout, noisy, focus);
    }

    public Specification with(Layout other) {
        return new Specification(inputs, warp, prior, rounding, other, noisy, focus);
    }

    public Specification withNoise() {
        return new Specification(inputs, warp, prior, rounding, layout, true, focus);
    }

    /** The runs as the processes see them. */
    public Dataset latent(Dataset observed) {
        Dataset unrounded = rounding.map(digits -> digits.applyTo(observed)).orElse(observed);
        Dataset latent = (warp.isNone() ? unrounded : unrounded.mapped(warp::apply))
                .at(inputs.apply(observed.points()))
                .expectingNoise();
        return warp.power() > 0
                ? latent.withMoreNoise(
                        run -> Math.pow(POWER_ERROR * (latent.value(run) - warp.apply(focus.middle())), 2))
                : latent;
    }

    /** The output at a latent value. It stays between the floor and the ceiling. */
    public double toOutput(double value) {
        for (Layout.Bound bound : layout.bounds()) {
            // The comparison is on the latent scale, since the inverse of a warp is not exact.
            if (bound.floor() ? value <= warp.apply(bound.value()) : value >= warp.apply(bound.value())) {
                return bound.value();
            }
        }
        return warp.invert(value);
    }
}
