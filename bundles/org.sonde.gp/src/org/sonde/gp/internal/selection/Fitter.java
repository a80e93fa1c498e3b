package org.sonde.gp.internal.selection;

import java.util.List;
import org.sonde.gp.internal.kriging.Hyperparameters;

/** Estimates the hyperparameters of any specification, for one set of runs. */
public interface Fitter {
    /** A model, with the log-likelihood of the output in its own units, so that specifications can be compared. */
    record Scored(FittedModel model, double logLikelihood) {}

    /** Each of the {@code starts} has the hyperparameters of an earlier fit, one set for each of its processes. */
    Scored fit(Specification specification, List<List<Hyperparameters>> starts);
}
