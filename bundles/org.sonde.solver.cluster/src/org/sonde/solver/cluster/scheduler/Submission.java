package org.sonde.solver.cluster.scheduler;

import java.util.List;

/**
 * A job to submit. The paths are absolute, on the machine where the scheduler's programs run.
 *
 * @param shell the program that must run the script
 * @param token unique to the job; the list of jobs must show it, so that a job is found if its id was lost
 * @param options the user's, for the program that submits
 */
public record Submission(String folder, String script, String shell, String token, List<String> options) {
    public Submission {
        options = List.copyOf(options);
    }
}
