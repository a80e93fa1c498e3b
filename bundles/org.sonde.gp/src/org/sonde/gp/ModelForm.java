package org.sonde.gp;

import java.util.List;
import java.util.Optional;
import org.sonde.gp.kernel.Kernel;

/**
 * Everything that defines a model, except for its trend and its hyperparameters. Each {@link Candidate} changes one part.
 *
 * @param level the value that matters, if the warp is a power
 * @param noisy whether a noise is estimated that the study did not ask for
 */
record ModelForm(
        Kernel kernel,
        Warp warp,
        double level,
        Optional<Jump> jump,
        InputScale scale,
        Optional<Rounding> rounding,
        Layout layout,
        boolean noisy) {
    /**
     * A power is estimated, and is seldom exact. The error that it puts on a run grows with the run's distance from the
     * level, so that share of the distance is taken as noise. Otherwise far runs would bias the limit state.
     */
    private static final double POWER_ERROR = 0.05;

    static ModelForm of(Kernel kernel) {
        return new ModelForm(
                kernel, Warp.NONE, 0, Optional.empty(), InputScale.LINEAR, Optional.empty(), Layout.SMOOTH, false);
    }

    ModelForm with(Kernel other) {
        return new ModelForm(other, warp, level, jump, scale, rounding, layout, noisy);
    }

    ModelForm with(Warp other, double otherLevel) {
        return new ModelForm(kernel, other, otherLevel, jump, scale, rounding, layout, noisy);
    }

    ModelForm with(Jump other) {
        return new ModelForm(kernel, warp, level, Optional.of(other), scale, rounding, layout, noisy);
    }

    ModelForm with(InputScale other) {
        return new ModelForm(kernel, warp, level, jump, other, rounding, layout, noisy);
    }

    ModelForm with(Rounding other) {
        return new ModelForm(kernel, warp, level, jump, scale, Optional.of(other), layout, noisy);
    }

    ModelForm with(Layout other) {
        return new ModelForm(kernel, warp, level, jump, scale, rounding, other, noisy);
    }

    ModelForm withNoise() {
        return new ModelForm(kernel, warp, level, jump, scale, rounding, layout, true);
    }

    Prior prior(Trend trend, Parameters parameters) {
        return new Prior(kernel, trend, parameters, jump);
    }

    /** The observations on the scales on which the processes are fitted. */
    Observations latent(Observations observed) {
        Observations unrounded =
                rounding.map(digits -> digits.applyTo(observed)).orElse(observed);
        Observations latent = (warp.isNone() ? unrounded : unrounded.mapped(warp::apply))
                .on(layout.isSmooth() ? scale : scale.withTerms(List.of()))
                .expectingNoise();
        return warp.power() > 0
                ? latent.withMoreNoise(run -> Math.pow(POWER_ERROR * (latent.value(run) - warp.apply(level)), 2))
                : latent;
    }
}
