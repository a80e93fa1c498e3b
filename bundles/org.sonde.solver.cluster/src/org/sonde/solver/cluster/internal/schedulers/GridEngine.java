package org.sonde.solver.cluster.internal.schedulers;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sonde.solver.cluster.internal.launch.Resources;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.cluster.scheduler.Submission;

/** Grid Engine. A job leaves the list when it ends, and reaches the accounts some seconds later. */
public final class GridEngine implements Scheduler, Resources {

    private static final Pattern LISTED =
            Pattern.compile("(?s)<JB_job_number>(\\d+)<.*?<JB_name>([^<]*)<.*?<state>([^<]*)<");
    private static final Pattern ACCOUNTED = Pattern.compile("(?ms)^jobnumber +(\\d+).*?^failed +(\\d+)[ :]*([^\\n]*)");
    private static final Pattern TEMPORARY = Pattern.compile(
            "(?i)unable to (contact|send message to) qmaster|commlib error|failed receiving gdi|jobs are allowed|try again");
    private static final String JOB_VARIABLES =
            "(SGE|JOB)_[A-Za-z0-9_]*|ARC|NHOSTS|NQUEUES|NSLOTS|PE|PE_HOSTFILE|QUEUE|REQNAME|REQUEST|RESTARTED";

    @Override
    public String name() {
        return "Grid Engine";
    }

    @Override
    public List<String> programs() {
        return List.of("qsub", "qstat", "qdel");
    }

    @Override
    public List<String> optionalPrograms() {
        return List.of("qacct");
    }

    @Override
    public String directive() {
        return "#$";
    }

    @Override
    public List<String> defaults(String runName) {
        return List.of("-o /dev/null", "-e /dev/null", "-r n", "-V");
    }

    @Override
    public String idVariable() {
        return "JOB_ID";
    }

    @Override
    public String prologue() {
        return SavedEnvironment.RESTORE;
    }

    @Override
    public boolean clashes(String option) {
        return Set.of("-t", "-sync", "-b", "-verify").contains(option);
    }

    @Override
    public String submit(Submission job) {
        return SavedEnvironment.save(job, JOB_VARIABLES) + " && qsub " + Shell.words(job.options()) + " "
                + Shell.words(List.of("-terse", "-N", job.token(), "-S", job.shell(), job.script()));
    }

    @Override
    public Optional<String> id(String printed) {
        return printed.lines().filter(line -> line.matches("\\d{1,18}")).findFirst();
    }

    @Override
    public boolean isTemporary(String refusal) {
        return TEMPORARY.matcher(refusal).find();
    }

    @Override
    public String list(Collection<String> ids) {
        return "qstat -xml -u \"$(id -un)\"";
    }

    @Override
    public List<Job> listed(String printed) {
        return LISTED.matcher(printed)
                .results()
                .map(found -> job(found.group(1), found.group(3), found.group(2)))
                .toList();
    }

    @Override
    public Optional<String> account(Collection<String> ids) {
        return Optional.of(ids.stream().map(id -> "qacct -j " + Shell.quote(id)).collect(Collectors.joining("\n")));
    }

    /** Ids are used again, so the last record of each counts. */
    @Override
    public List<Job> accounted(String printed) {
        return List.copyOf(ACCOUNTED
                .matcher(printed)
                .results()
                .map(found -> new Job(
                        found.group(1),
                        found.group(2).equals("0") ? Job.State.FINISHED : Job.State.ENDED,
                        ("failed " + found.group(2) + " " + found.group(3)).strip(),
                        ""))
                .collect(Collectors.toMap(Job::id, job -> job, (earlier, later) -> later, LinkedHashMap::new))
                .values());
    }

    @Override
    public String cancel(String id, String token) {
        return "qdel " + Shell.quote(id);
    }

    /** The letters are those of the manual of qstat. */
    private static Job job(String id, String letters, String name) {
        if (letters.contains("d")) {
            return new Job(id, Job.State.ENDED, "deleted", name);
        }
        if (letters.contains("E")) {
            return new Job(id, Job.State.BLOCKED, "error state " + letters, name);
        }
        if (letters.matches(".*[sST].*")) {
            return new Job(id, Job.State.WAITING, "suspended", name);
        }
        return letters.contains("q")
                ? new Job(id, Job.State.WAITING, letters.contains("h") ? "held" : "", name)
                : new Job(id, Job.State.RUNNING, "", name);
    }

    @Override
    public List<String> queue(String name) {
        return List.of("-q", name);
    }

    @Override
    public List<String> cores(int count) {
        return List.of("-pe", "smp", Integer.toString(count));
    }

    @Override
    public List<String> memory(long megabytes, int cores) {
        return List.of("-l", "h_vmem=" + (megabytes + cores - 1) / cores + "M");
    }

    @Override
    public List<String> time(long minutes) {
        return List.of("-l", "h_rt=" + 60 * minutes);
    }
}
