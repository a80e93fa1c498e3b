package org.sonde.solver;

import org.sonde.design.Variables;
import org.sonde.options.Contribution;
import org.sonde.options.Settings;

/** A contribution to the extension point {@code org.sonde.solver.adapters}. */
public interface SolverAdapter extends Contribution {
    /**
     * The solver that the settings describe. Whatever can be checked without a run is checked here.
     *
     * @throws org.sonde.options.BadInputException if no run could succeed
     */
    Solver create(Settings settings, Variables variables);
}
