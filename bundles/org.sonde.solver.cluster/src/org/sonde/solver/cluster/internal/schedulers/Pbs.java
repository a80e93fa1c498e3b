package org.sonde.solver.cluster.internal.schedulers;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.solver.cluster.internal.launch.Resources;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.cluster.scheduler.Submission;

/** PBS Professional, OpenPBS and Torque. */
public final class Pbs implements Scheduler, Resources {

    /** A busy server also answers "Invalid credential", since its check of the user needs a connection of its own. */
    private static final Pattern TEMPORARY = Pattern.compile("(?i)cannot connect|connection (refused|reset)"
            + "|communication failure|invalid credential|premature end of message|end of file|protocol error"
            + "|server shutting down|no free connections|connection table full|temporarily unavailable"
            + "|would exceed|maximum number of jobs|try again");

    private static final String JOB_VARIABLES = "PBS_[A-Za-z0-9_]*|NCPUS|OMP_NUM_THREADS";

    /** The comment on a job that PBS has given up starting. Only an administrator can release it. */
    private static final String GIVEN_UP = "too many failed attempts";

    @Override
    public String name() {
        return "PBS";
    }

    @Override
    public List<String> programs() {
        return List.of("qsub", "qstat", "qselect", "qdel");
    }

    @Override
    public String directive() {
        return "#PBS";
    }

    @Override
    public List<String> defaults(String runName) {
        return List.of("-o /dev/null", "-e /dev/null", "-r n", "-V");
    }

    @Override
    public String idVariable() {
        return "PBS_JOBID";
    }

    @Override
    public String prologue() {
        return SavedEnvironment.RESTORE;
    }

    @Override
    public boolean clashes(String option) {
        return option.matches("-[JIz].*|--|.*block=.*");
    }

    @Override
    public String submit(Submission job) {
        return SavedEnvironment.save(job, JOB_VARIABLES) + " && qsub " + Shell.words(job.options()) + " "
                + Shell.words(List.of("-N", job.token(), "-S", job.shell(), job.script()));
    }

    @Override
    public Optional<String> id(String printed) {
        return printed.lines()
                .filter(line -> line.matches("\\d{1,18}(\\.[\\w.-]+)?"))
                .findFirst();
    }

    @Override
    public boolean isTemporary(String refusal) {
        return TEMPORARY.matcher(refusal).find();
    }

    /** PBS says the same of a job that is one too many, and of one that is too large by itself. */
    @Override
    public boolean isOverLimit(String refusal) {
        return refusal.contains("would exceed");
    }

    /** A job may end between the two commands, and qstat then fails for that one alone. */
    @Override
    public String list(Collection<String> ids) {
        return """
                ids=$(qselect -u "$(id -un)") || exit
                [ -z "$ids" ] || qstat -f $ids || { later=$(qselect -u "$(id -un)") && [ "$later" != "$ids" ]; }
                """;
    }

    /** A long value goes on in the next line, after a tab. */
    @Override
    public List<Job> listed(String printed) {
        return Stream.of(printed.replace("\n\t", "").split("(?m)^Job Id: *"))
                .skip(1)
                .map(Pbs::job)
                .toList();
    }

    @Override
    public Optional<String> account(Collection<String> ids) {
        return Optional.of("qstat -x -f " + Shell.words(ids));
    }

    @Override
    public boolean accountsAtOnce() {
        return true;
    }

    @Override
    public String cancel(String id, String token) {
        return "qdel " + Shell.quote(id);
    }

    private static Job job(String record) {
        String id = record.lines().findFirst().orElse("").strip();
        String name = value(record, "Job_Name");
        String comment = value(record, "comment");
        String status = value(record, "[Ee]xit_status");
        return switch (value(record, "job_state")) {
            case "Q", "W", "T" ->
                new Job(id, comment.startsWith("Can Never Run") ? Job.State.BLOCKED : Job.State.WAITING, comment, name);
            case "H" ->
                new Job(
                        id,
                        comment.contains(GIVEN_UP) ? Job.State.BLOCKED : Job.State.WAITING,
                        held(record, comment),
                        name);
            case "S", "U" -> new Job(id, Job.State.WAITING, "suspended", name);
            // A status below 0 comes from PBS itself, and one above 255 from a signal.
            case "F", "X", "C" ->
                status.matches("\\d{1,3}") && Integer.parseInt(status) < 256
                        ? new Job(id, Job.State.FINISHED, "", name)
                        : new Job(id, Job.State.ENDED, status.isEmpty() ? "deleted" : "exit status " + status, name);
            default -> new Job(id, Job.State.RUNNING, "", name);
        };
    }

    private static String held(String record, String comment) {
        String holds = value(record, "Hold_Types");
        String dependency = value(record, "depend");
        return "held"
                + (holds.contains("s")
                        ? " by the system"
                        : holds.contains("o") ? " by an operator" : holds.contains("u") ? " by the user" : "")
                + (dependency.isEmpty() ? "" : ", depends on " + dependency)
                + (comment.isEmpty() ? "" : ": " + comment);
    }

    /** {@code key} is a regular expression. Torque has some names in lower case. */
    private static String value(String record, String key) {
        Matcher found = Pattern.compile("(?m)^ *" + key + " = (.*)$").matcher(record);
        return found.find() ? found.group(1).strip() : "";
    }

    @Override
    public List<String> queue(String name) {
        return List.of("-q", name);
    }

    @Override
    public List<String> cores(int count) {
        return List.of("-l", "ncpus=" + count);
    }

    @Override
    public List<String> memory(long megabytes, int cores) {
        return List.of("-l", "mem=" + megabytes + "mb");
    }

    @Override
    public List<String> time(long minutes) {
        return List.of("-l", "walltime=" + 60 * minutes);
    }
}
