package org.sonde.gp.internal.selection;

import java.util.List;
import java.util.Optional;
import org.sonde.gp.internal.input.InputMap;
import org.sonde.gp.internal.kriging.GaussianProcess;
import org.sonde.gp.internal.observation.Dataset;
import org.sonde.gp.internal.observation.Partial;
import org.sonde.gp.internal.observation.Reliance;
import org.sonde.gp.internal.observation.Rounding;
import org.sonde.gp.internal.pieces.Layout;
import org.sonde.gp.internal.warp.OutputWarp;
import org.sonde.numerics.dense.Rows;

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
        Reliance reliance,
        Focus focus) {
    /**
     * A power is estimated, and is seldom exact. The error that it puts on a run grows with the run's distance from the
     * values that matter. So this share of that distance is taken as noise, or far runs would bias the limit state.
     */
    private static final double POWER_ERROR = 0.05;

    public static Specification of(GaussianProcess prior, Focus focus) {
        return new Specification(
                InputMap.NONE, OutputWarp.NONE, prior, Optional.empty(), Layout.SMOOTH, false, Reliance.FULL, focus);
    }

    public Specification with(InputMap other) {
        return new Specification(other, warp, prior, rounding, layout, noisy, reliance, focus);
    }

    public Specification with(OutputWarp other, Focus about) {
        return new Specification(inputs, other, prior, rounding, layout, noisy, reliance, about);
    }

    public Specification with(GaussianProcess other) {
        return new Specification(inputs, warp, other, rounding, layout, noisy, reliance, focus);
    }

    public Specification with(Rounding other) {
        return new Specification(inputs, warp, prior, Optional.of(other), layout, noisy, reliance, focus);
    }

    public Specification with(Layout other) {
        return new Specification(inputs, warp, prior, rounding, other, noisy, reliance, focus);
    }

    public Specification with(Reliance other) {
        return new Specification(inputs, warp, prior, rounding, layout, noisy, other, focus);
    }

    public Specification withNoise() {
        return new Specification(inputs, warp, prior, rounding, layout, true, reliance, focus);
    }

    /** The runs as the processes see them. */
    public Dataset latent(Dataset observed) {
        Dataset unrounded = rounding.map(digits -> digits.applyTo(observed)).orElse(observed);
        Dataset latent = reliance.applyTo((warp.isNone() ? unrounded : unrounded.mapped(warp::apply))
                        .at(inputs.apply(observed.points()))
                        .with(partials(observed)))
                .expectingNoise();
        return warp.power() > 0
                ? latent.withMoreNoise(
                        run -> Math.pow(POWER_ERROR * (latent.value(run) - warp.apply(focus.middle())), 2))
                : latent;
    }

    /** The derivatives by the chain rule. A run at a floor or a ceiling has none. */
    private List<Partial> partials(Dataset observed) {
        double[] ones = Rows.of(observed.dimension(), j -> 1);
        double[][] stretches = Rows.matrix(
                observed.partials().isEmpty() ? 0 : observed.size(),
                run -> inputs.pullBack(observed.points().row(run), ones));
        return observed.partials().stream()
                .filter(each -> layout.boundAt(observed.value(each.run())) < 0)
                .map(each -> each.times(Math.exp(warp.logSlope(observed.value(each.run()))))
                        .stretched(stretches[each.run()][each.coordinate()]))
                .toList();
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
