package org.sonde.design.goal;

import java.util.Optional;
import org.sonde.design.CrashRegion;
import org.sonde.gp.Posterior;
import org.sonde.gp.Warped;

/** The fitted model of each output. Each is fitted when it is first asked for. */
@FunctionalInterface
public interface Models {
    /**
     * The model of the output with this index.
     *
     * @throws org.sonde.gp.CannotFitException if the runs do not determine one yet
     */
    Posterior of(int output);

    /** The same, tuned for a goal to which only the values from {@code low} to {@code high} matter. */
    default Warped near(int output, double low, double high) {
        return Warped.plain(of(output));
    }

    /** Where the solver gives no result, if a run has crashed. */
    default Optional<CrashRegion> crashes() {
        return Optional.empty();
    }
}
