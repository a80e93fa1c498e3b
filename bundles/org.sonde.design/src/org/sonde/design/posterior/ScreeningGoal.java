package org.sonde.design.posterior;

import java.util.Optional;
import org.sonde.design.Run;
import org.sonde.design.goal.Goal;
import org.sonde.options.Diagnostic;

/** A goal that cannot use every result, such as a curve that ends before the measurements do. The engine counts such a run as failed. */
public interface ScreeningGoal extends Goal {
    /** Why a run that is done is of no use, if it is not. */
    Optional<Diagnostic> objection(Run run);
}
