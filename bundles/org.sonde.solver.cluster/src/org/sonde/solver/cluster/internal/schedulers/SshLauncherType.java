package org.sonde.solver.cluster.internal.schedulers;

import java.util.List;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.solver.Launcher;
import org.sonde.solver.LauncherType;
import org.sonde.solver.cluster.internal.launch.LauncherKeys;

/** The launcher {@code ssh}. */
public final class SshLauncherType implements LauncherType {
    @Override
    public String summary() {
        return "Runs the solver on other machines, over SSH.";
    }

    @Override
    public List<Option<?>> options() {
        return LauncherKeys.OF_HOSTS;
    }

    @Override
    public boolean findsPrograms(Settings settings) {
        return true;
    }

    @Override
    public Launcher create(Settings settings) {
        return LauncherKeys.onHosts(new Processes(), settings);
    }
}
