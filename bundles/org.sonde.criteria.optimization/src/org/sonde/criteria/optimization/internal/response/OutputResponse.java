package org.sonde.criteria.optimization.internal.response;

import org.sonde.criteria.optimization.Response;
import org.sonde.numerics.search.Slope;

/** A response that comes from the model of one output. */
public sealed interface OutputResponse extends Response permits PlainResponse, RobustResponse {
    /** The output that it is, or is a statistic of. */
    PlainResponse output();

    /** The mean plus some standard deviations at a design, with the gradient by the inputs to choose. */
    Slope bound(double[] design, double deviations);
}
