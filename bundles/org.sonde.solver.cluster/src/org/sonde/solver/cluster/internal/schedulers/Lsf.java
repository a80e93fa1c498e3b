package org.sonde.solver.cluster.internal.schedulers;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sonde.solver.cluster.internal.launch.Resources;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.cluster.scheduler.Submission;

/** IBM Spectrum LSF 10.1, written from its Command Reference. It has not been run against a real LSF. */
public final class Lsf implements Scheduler, Resources {

    private static final Pattern SUBMITTED = Pattern.compile("Job <(\\d{1,18})> is submitted");
    private static final Pattern LISTED =
            Pattern.compile("(?m)^(\\d{1,18})\\|(\\w+)\\|([^|\\n]*)\\|([^|\\n]*)\\|(.*)$");
    private static final Pattern TEMPORARY = Pattern.compile("(?i)(LSF|LIM) is down|not responding"
            + "|cannot connect to LSF|connection (refused|reset)|timeout on connect|communication time ?out"
            + "|sending/receiving a message|pending (job|slot) threshold|reached its job limit|try later|retrying");

    /** Without this, each of LSF's programs waits for ever for a master that is down. */
    private static final String ONE_TRY = "export LSB_NTRIES=1\n";

    @Override
    public String name() {
        return "LSF";
    }

    @Override
    public List<String> programs() {
        return List.of("bsub", "bjobs", "bkill");
    }

    @Override
    public String directive() {
        return "#BSUB";
    }

    /** None, since LSF takes the first of two lines for one option. */
    @Override
    public List<String> defaults(String runName) {
        return List.of();
    }

    @Override
    public String idVariable() {
        return "LSB_JOBID";
    }

    /** The job inherits the environment of bsub. */
    @Override
    public String prologue() {
        return "unset LSB_NTRIES";
    }

    @Override
    public boolean clashes(String option) {
        return option.matches("-K|-I\\w*|-pack");
    }

    /**
     * LSF reads lines of options only from a script on its standard input. Without a file for the output, it sends
     * mail.
     */
    @Override
    public String submit(Submission job) {
        return ONE_TRY + "cd " + Shell.quote(job.folder()) + " && LSB_JOB_REPORT_MAIL=N bsub -J "
                + Shell.quote(job.token()) + " " + Shell.words(job.options()) + " <" + Shell.quote(job.script());
    }

    @Override
    public Optional<String> id(String printed) {
        return SUBMITTED.matcher(printed).results().map(found -> found.group(1)).findFirst();
    }

    @Override
    public boolean isTemporary(String refusal) {
        return TEMPORARY.matcher(refusal).find();
    }

    /** Some versions fail when there is no job. */
    @Override
    public String list(Collection<String> ids) {
        return ONE_TRY + """
                listed=$(bjobs -a -noheader -o "jobid stat job_name pend_reason exit_reason delimiter='|'" 2>&1)
                status=$?
                printf '%s\\n' "$listed"
                case $listed in 'No '*'job found'*) ;; *) exit $status ;; esac
                """;
    }

    @Override
    public List<Job> listed(String printed) {
        return LISTED.matcher(printed).results().map(Lsf::job).toList();
    }

    @Override
    public String cancel(String id, String token) {
        return ONE_TRY + "bkill " + Shell.quote(id);
    }

    /** An empty field is a dash. EXIT is also the state of a script that fails by itself, which has no reason. */
    private static Job job(MatchResult found) {
        String id = found.group(1);
        String name = found.group(3);
        String pending = found.group(4).strip().replaceFirst("^-$", "");
        String ended = found.group(5).strip().replaceFirst("^-$", "");
        return switch (found.group(2)) {
            case "PEND", "WAIT", "PROV" -> new Job(id, Job.State.WAITING, pending, name);
            case "PSUSP", "USUSP", "SSUSP" -> new Job(id, Job.State.WAITING, "suspended", name);
            case "DONE" -> new Job(id, Job.State.FINISHED, "", name);
            // It was killed or requeued while its host could not be reached.
            case "ZOMBI" -> new Job(id, Job.State.ENDED, "ZOMBI", name);
            case "EXIT" ->
                new Job(
                        id,
                        ended.isEmpty() || ended.startsWith("TERM_UNKNOWN") ? Job.State.FINISHED : Job.State.ENDED,
                        ended,
                        name);
            default -> new Job(id, Job.State.RUNNING, "", name);
        };
    }

    @Override
    public List<String> queue(String name) {
        return List.of("-q", name);
    }

    @Override
    public List<String> cores(int count) {
        return List.of("-n", Integer.toString(count), "-R", "span[hosts=1]");
    }

    @Override
    public List<String> memory(long megabytes, int cores) {
        return List.of("-M", megabytes + "MB");
    }

    @Override
    public List<String> time(long minutes) {
        return List.of("-W", Long.toString(minutes));
    }
}
