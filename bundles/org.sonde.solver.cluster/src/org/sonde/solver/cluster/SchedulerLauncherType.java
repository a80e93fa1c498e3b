package org.sonde.solver.cluster;

import java.util.ArrayList;
import java.util.List;
import org.sonde.options.Option;
import org.sonde.options.Settings;
import org.sonde.solver.Launcher;
import org.sonde.solver.LauncherType;
import org.sonde.solver.cluster.internal.launch.LauncherKeys;
import org.sonde.solver.cluster.internal.launch.Resources;
import org.sonde.solver.cluster.scheduler.Scheduler;

/**
 * A launcher that makes each run a job of a scheduler. Extend it, and contribute the class to
 * {@code org.sonde.solver.launchers}.
 */
public abstract class SchedulerLauncherType implements LauncherType {
    private final Scheduler scheduler;

    protected SchedulerLauncherType(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @Override
    public String summary() {
        return "Submits each run to " + scheduler.name() + ", here or over SSH.";
    }

    @Override
    public List<Option<?>> options() {
        List<Option<?>> keys = new ArrayList<>(LauncherKeys.OF_SCHEDULER);
        keys.addAll(keys.indexOf(PARALLEL) + 1, scheduler instanceof Resources ? Resources.KEYS : List.of());
        return keys;
    }

    @Override
    public boolean findsPrograms(Settings settings) {
        return settings.has(LauncherKeys.HOST) || settings.has(SETUP);
    }

    @Override
    public Launcher create(Settings settings) {
        return LauncherKeys.throughScheduler(scheduler, settings);
    }
}
