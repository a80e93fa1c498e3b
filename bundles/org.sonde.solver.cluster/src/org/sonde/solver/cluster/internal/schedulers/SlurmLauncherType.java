package org.sonde.solver.cluster.internal.schedulers;

import org.sonde.solver.cluster.SchedulerLauncherType;

/** The launcher {@code slurm}. */
public final class SlurmLauncherType extends SchedulerLauncherType {
    public SlurmLauncherType() {
        super(new Slurm());
    }
}
