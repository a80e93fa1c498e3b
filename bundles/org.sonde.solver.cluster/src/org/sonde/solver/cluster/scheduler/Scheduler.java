package org.sonde.solver.cluster.scheduler;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Describes a scheduler: the commands that Sonde gives it, as text for a POSIX shell, and how to read what they print
 * on both their streams. Sonde does the rest, here or over SSH. Quote every value with {@link Shell}.
 */
public interface Scheduler {
    /** For messages, such as "Slurm". */
    String name();

    /** The programs that the commands need. */
    List<String> programs();

    /** Programs that the commands call, and that a cluster may lack. */
    default List<String> optionalPrograms() {
        return List.of();
    }

    /** How a line of options starts in a script, such as "#SBATCH". Empty if there are no such lines. */
    String directive();

    /**
     * Lines of options, without the {@link #directive}. The driver's own lines and the user's options override them.
     */
    List<String> defaults(String runName);

    /** The variable that holds a job's id while it runs. Sonde needs it to see that a job was started again. */
    String idVariable();

    /** Commands that the job runs first, in its folder. */
    default String prologue() {
        return "";
    }

    /** Whether an option would keep Sonde from following the job, as an array of jobs does. */
    boolean clashes(String option);

    String submit(Submission job);

    /** The id in what {@link #submit} printed. */
    Optional<String> id(String printed);

    /**
     * Whether a refused submission may be accepted later, as when the controller is down or the user's queue is full.
     */
    boolean isTemporary(String refusal);

    /**
     * Whether a temporary refusal is for a limit on the user's jobs together. Sonde then waits only while the user has
     * other jobs, since without them the job exceeds the limit by itself.
     */
    default boolean isOverLimit(String refusal) {
        return false;
    }

    /**
     * Lists all the user's jobs, among them these. It must fail if the scheduler does not answer, and succeed if a job
     * is unknown.
     */
    String list(Collection<String> ids);

    List<Job> listed(String printed);

    /** Asks the accounts about jobs that are no longer listed. It may fail. */
    default Optional<String> account(Collection<String> ids) {
        return Optional.empty();
    }

    /**
     * Whether the accounts know a job as soon as it has left the list, and answer quickly. Sonde then asks them about a
     * job that has left an exit code too: a solver may exit with any code when the scheduler ends it.
     */
    default boolean accountsAtOnce() {
        return false;
    }

    default List<Job> accounted(String printed) {
        return listed(printed);
    }

    String cancel(String id, String token);
}
