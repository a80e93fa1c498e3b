package org.sonde.solver.cluster.internal.schedulers;

import org.sonde.solver.cluster.SchedulerLauncherType;

/** The launcher {@code pbs}. */
public final class PbsLauncherType extends SchedulerLauncherType {
    public PbsLauncherType() {
        super(new Pbs());
    }
}
