package org.sonde.design.posterior;

import java.util.List;
import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.Models;
import org.sonde.options.Diagnostic;

/** A goal that fits a model of its own, such as one of a curve. */
public interface OwnModelGoal extends Goal {
    /** The index that this model has in place of an output's. */
    int OUTPUT = Integer.MAX_VALUE;

    /** Why a run that is done is of no use, if it is not. The engine counts such a run as failed. */
    Optional<Diagnostic> objection(Run run);

    /** The standardised residual of each of some runs, by the model of earlier runs. */
    List<Double> residuals(Models earlier, List<Run> later);

    /** The tests that the goal is about. Each run is made at the settings of one. */
    Experiments experiments();
}
