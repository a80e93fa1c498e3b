package org.sonde.solver;

import org.sonde.options.Contribution;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.options.ValueTypes;

/** A contribution to {@code org.sonde.solver.launchers}. */
public interface LauncherType extends Contribution {
    /** For {@link Launcher#slots}. */
    Option<Integer> PARALLEL =
            Option.withDefault("parallel", ValueTypes.count(1, 256), "1", "How many runs are made at the same time.");

    /** For {@link Launcher#retries}. */
    Option<Integer> RETRIES = Option.withDefault(
            "retries", ValueTypes.count(0, 100), "2", "How often a run that was killed or timed out is tried again.");

    /** For launchers that can prepare the solver's environment. */
    Option<String> SETUP = Option.optional(
            "setup", ValueTypes.TEXT, "Shell text that runs before the solver, such as: module load calculix");

    Launcher create(Settings settings);

    /**
     * Whether the solver's program is found only when a run starts, on another machine or after {@link #SETUP}. It then
     * need not be here.
     */
    default boolean findsPrograms(Settings settings) {
        return false;
    }
}
