package org.sonde.solver.cluster.internal.schedulers;

import org.sonde.solver.cluster.SchedulerLauncherType;

/** The launcher {@code sge}. */
public final class GridEngineLauncherType extends SchedulerLauncherType {
    public GridEngineLauncherType() {
        super(new GridEngine());
    }
}
