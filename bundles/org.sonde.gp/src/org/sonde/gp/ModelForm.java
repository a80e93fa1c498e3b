package org.sonde.gp;

import java.util.Arrays;
import java.util.Optional;
import org.sonde.gp.kernel.Kernel;

/** Everything that defines a model, except for its trend and its hyperparameters. Each {@link Candidate} changes one part. */
record ModelForm(Kernel kernel, Warp warp, Optional<Jump> jump) {
    static ModelForm of(Kernel kernel) {
        return new ModelForm(kernel, Warp.NONE, Optional.empty());
    }

    ModelForm with(Kernel other) {
        return new ModelForm(other, warp, jump);
    }

    ModelForm with(Warp other) {
        return new ModelForm(kernel, other, jump);
    }

    ModelForm with(Jump other) {
        return new ModelForm(kernel, warp, Optional.of(other));
    }

    Prior prior(Trend trend, Parameters parameters) {
        return new Prior(kernel, trend, parameters, jump);
    }

    /** The observations on the scale on which the process is fitted. */
    Observations latent(Observations observed) {
        return warp.isNone() ? observed : observed.mapped(warp::apply);
    }

    /** The log Jacobian of {@link #latent}. With it, the likelihoods of different forms can be compared. */
    double logJacobian(Observations observed) {
        return Arrays.stream(observed.values()).map(warp::logSlope).sum();
    }
}
