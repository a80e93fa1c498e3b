package org.sonde.solver.cluster.internal.schedulers;

import org.sonde.solver.cluster.SchedulerLauncherType;

/** The launcher {@code lsf}. */
public final class LsfLauncherType extends SchedulerLauncherType {
    public LsfLauncherType() {
        super(new Lsf());
    }
}
