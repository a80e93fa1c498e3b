package org.sonde.solver.slurm.internal;

import java.util.Set;
import java.util.regex.Pattern;

/** A job as Slurm reports it. Its state decides the outcome: a job that hit its time limit has the exit code 0. */
record Job(long id, String state, String reason, String comment) {
    private static final Set<String> FINISHED = Set.of("COMPLETED", "FAILED");
    private static final Set<String> ENDED_BY_SLURM = Set.of(
            "TIMEOUT", "CANCELLED", "NODE_FAIL", "PREEMPTED", "OUT_OF_MEMORY", "BOOT_FAIL", "DEADLINE", "REVOKED");

    /** Slurm accepts such a job, and keeps it waiting for ever. */
    private static final Pattern NEVER_STARTS = Pattern.compile(
            "Partition(Config|TimeLimit|NodeLimit)|BadConstraints|Invalid(Account|QOS)|DependencyNeverSatisfied|.*Max.*PerJob.*");

    boolean wasEndedBySlurm() {
        return ENDED_BY_SLURM.contains(state);
    }

    /** A state that this does not know counts as active. */
    boolean isActive() {
        return !wasEndedBySlurm() && !FINISHED.contains(state);
    }

    boolean completed() {
        return state.equals("COMPLETED");
    }

    boolean isStuck() {
        return state.equals("PENDING") && NEVER_STARTS.matcher(reason).matches();
    }
}
