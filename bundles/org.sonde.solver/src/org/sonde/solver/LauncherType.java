package org.sonde.solver;

import org.sonde.options.Contribution;
import org.sonde.options.Settings;

/** A contribution to the extension point {@code org.sonde.solver.launchers}. */
public interface LauncherType extends Contribution {
    Launcher create(Settings settings);
}
