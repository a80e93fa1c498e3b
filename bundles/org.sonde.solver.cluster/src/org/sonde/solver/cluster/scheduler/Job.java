package org.sonde.solver.cluster.scheduler;

/**
 * A job as its scheduler reports it.
 *
 * @param reason why it waits or how it was ended, in the scheduler's words; may be empty
 * @param label the name or comment that holds the {@linkplain Submission#token token}; may be empty
 */
public record Job(String id, State state, String reason, String label) {
    /** A state that a description does not know should count as {@link #RUNNING}. */
    public enum State {
        WAITING,
        /** It waits for something that will not come, such as more processors than any node has. */
        BLOCKED,
        RUNNING,
        /** Its script has ended by itself, with any exit code. */
        FINISHED,
        /** The scheduler has ended it. Its files are no result, even if its exit code is 0. */
        ENDED
    }

    public boolean isActive() {
        return state != State.FINISHED && state != State.ENDED;
    }
}
