package org.sonde.solver.slurm.internal;

import java.util.Set;
import java.util.regex.Pattern;

/** A job as Slurm reports it. It is judged by its state: one that hit its time limit has the exit code 0. */
record Job(long id, String state, String reason, String comment) {
    private static final Set<String> RAN_ITS_COURSE = Set.of("COMPLETED", "FAILED");
    private static final Set<String> CUT_SHORT = Set.of(
            "TIMEOUT", "CANCELLED", "NODE_FAIL", "PREEMPTED", "OUT_OF_MEMORY", "BOOT_FAIL", "DEADLINE", "REVOKED");

    /** Slurm accepts such a job, and keeps it waiting for ever. */
    private static final Pattern NEVER_STARTS = Pattern.compile(
            "Partition(Config|TimeLimit|NodeLimit)|BadConstraints|Invalid(Account|QOS)|DependencyNeverSatisfied|.*Max.*PerJob.*");

    boolean wasCutShort() {
        return CUT_SHORT.contains(state);
    }

    /** A state that this does not know counts as going. */
    boolean isGoing() {
        return !wasCutShort() && !RAN_ITS_COURSE.contains(state);
    }

    boolean completed() {
        return state.equals("COMPLETED");
    }

    boolean isStuck() {
        return state.equals("PENDING") && NEVER_STARTS.matcher(reason).matches();
    }
}
