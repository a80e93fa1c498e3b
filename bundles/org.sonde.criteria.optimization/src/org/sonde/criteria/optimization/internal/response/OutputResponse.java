package org.sonde.criteria.optimization.internal.response;

import org.sonde.criteria.optimization.Response;
import org.sonde.numerics.search.Slope;

/** A response that comes from the models of the outputs. */
public sealed interface OutputResponse extends Response permits PlainResponse, UncertainResponse {
    /** The output that it is, or is a statistic of. */
    PlainResponse output();

    /** The mean plus some standard deviations at a design, with the gradient by the inputs to choose. */
    Slope bound(double[] design, double deviations);

    /** The spread of its latent values over the runs. */
    default double scale() {
        double spread = output().model().latent().observations().spread();
        return spread > 0 ? spread : 1;
    }
}
