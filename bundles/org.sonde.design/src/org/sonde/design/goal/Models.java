package org.sonde.design.goal;

import org.sonde.gp.Posterior;

/** The fitted model of each output. */
@FunctionalInterface
public interface Models {
    /**
     * The model of the output with this index, fitted when it is first asked for.
     *
     * @throws org.sonde.gp.CannotFitException if the runs do not determine one yet
     */
    Posterior of(int output);
}
