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

    Launcher create(Settings settings);
}
