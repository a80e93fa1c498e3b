package org.sonde.solver.cluster.internal.schedulers;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sonde.solver.cluster.internal.launch.Resources;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.cluster.scheduler.Submission;

/**
 * Slurm 20.02 or later. The id of a job on another cluster is its number, a semicolon and the cluster's name, as sbatch
 * prints it.
 */
public final class Slurm implements Scheduler, Resources {

    private static final Pattern SUBMITTED = Pattern.compile("(?m)^\\d{1,18}(?:;[\\w.-]+)?$");
    private static final Pattern LISTED =
            Pattern.compile("(?m)^ *(\\d{1,18}(?:;[\\w.-]+)?)\\|(\\w+)\\|([^|\\n]*)\\|(.*?)(?:\\|([^|\\n]*))?$");
    private static final Pattern ACCOUNTED = Pattern.compile("(?m)^(\\d{1,18}(?:;[\\w.-]+)?)\\|(\\w+)");
    private static final Set<String> ENDED = Set.of(
            "TIMEOUT", "CANCELLED", "NODE_FAIL", "PREEMPTED", "OUT_OF_MEMORY", "BOOT_FAIL", "DEADLINE", "REVOKED");

    /** Slurm accepts such a job, and keeps it waiting for ever. */
    private static final Pattern NEVER_STARTS = Pattern.compile(
            "Partition(Config|TimeLimit)|BadConstraints|Invalid(Account|QOS)|DependencyNeverSatisfied|.*Max.*PerJob.*");

    /** The job asks for more or fewer nodes than its partition allows, or else some nodes are down or drained. */
    private static final String NODE_LIMIT = "PartitionNodeLimit";

    /** From sinfo: a partition, the least and the most nodes that a job may have, and its number of nodes. */
    private static final Pattern PARTITION =
            Pattern.compile("(?m)^nodes (\\S+) (\\d{1,9})(?:-(\\d{1,9}|infinite))? (\\d{1,9})$");

    private static final Pattern TEMPORARY = Pattern.compile(
            "(?i)unable to contact|temporarily un|zero bytes|connection (refused|reset|failure)|in standby mode|MaxSubmit|SubmitJobs?\\w*Limit|try again");

    /** Unsets the variables that match a pattern. */
    private static final String UNSET =
            "unset sonde_none $(env | sed -n -E 's/^((%s)_[A-Z0-9_]*)=.*/\\1/p' | grep -v -E '^SLURM_(CONF|JWT|CLUSTERS)')\n";

    /** A user's own defaults for these programs would hide jobs, or ask questions. */
    private static final String PLAIN = UNSET.formatted("SQUEUE|SACCT|SCANCEL|SINFO");

    @Override
    public String name() {
        return "Slurm";
    }

    @Override
    public List<String> programs() {
        return List.of("sbatch", "squeue", "scancel");
    }

    @Override
    public List<String> optionalPrograms() {
        return List.of("sacct", "sinfo");
    }

    @Override
    public String directive() {
        return "#SBATCH";
    }

    @Override
    public List<String> defaults(String runName) {
        return List.of("--job-name=" + runName.replaceAll("[^\\w.-]", "_"), "--output=/dev/null", "--no-requeue");
    }

    @Override
    public String idVariable() {
        return "SLURM_JOB_ID";
    }

    /** Drivers often go to this folder. */
    @Override
    public String prologue() {
        return "export SLURM_SUBMIT_DIR=\"$PWD\"";
    }

    @Override
    public boolean clashes(String option) {
        return option.matches("(?s)--(?:array|wrap|wait|chdir|clusters?|test-only)(?:=.*)?|-[aWDM].*");
    }

    /** If Sonde runs in a job, the variables of that job must not reach this one. */
    @Override
    public String submit(Submission job) {
        return "[ -z \"$SLURM_JOB_ID\" ] || " + UNSET.formatted("SLURM|SLURMD|SRUN") + "sbatch "
                + Shell.words(job.options()) + " "
                + Shell.words(
                        List.of("--parsable", "--comment=" + job.token(), "--chdir=" + job.folder(), job.script()));
    }

    @Override
    public Optional<String> id(String printed) {
        return SUBMITTED.matcher(printed).results().map(MatchResult::group).findFirst();
    }

    @Override
    public boolean isTemporary(String refusal) {
        return TEMPORARY.matcher(refusal).find();
    }

    /** A limit of 0 is how a site closes an account. */
    @Override
    public boolean isOverLimit(String refusal) {
        return refusal.contains("MaxSubmitJobPerUser") || refusal.contains("AssocMaxSubmitJob");
    }

    /** A list of ids would fail on one that the controller has forgotten. */
    @Override
    public String list(Collection<String> ids) {
        String queues = Stream.concat(Stream.of(""), ids.stream().map(Slurm::cluster))
                .distinct()
                .map(cluster -> "squeue" + on(cluster)
                        + " --me --all --noheader --states=all '--format=%i|%T|%r|%k|%P %D'" + named(cluster))
                .collect(Collectors.joining(" && "));
        return PLAIN + """
                listed=$(%s)
                status=$?
                printf '%%s\\n' "$listed"
                case $listed in *%s*) sinfo --all --noheader '--format=nodes %%R %%s %%D' ;; esac
                exit $status
                """.formatted(queues, NODE_LIMIT);
    }

    @Override
    public List<Job> listed(String printed) {
        return LISTED.matcher(printed)
                .results()
                .map(found -> job(
                        found.group(1), found.group(2), found.group(3), found.group(4), neverStarts(found, printed)))
                .toList();
    }

    /** With several partitions, the reason may be that of one alone, and the job may start in another. */
    private static boolean neverStarts(MatchResult job, String printed) {
        String asked = String.valueOf(job.group(5));
        if (job.group(3).equals(NODE_LIMIT) && cluster(job.group(1)).isEmpty() && asked.matches("\\S+ \\d{1,9}")) {
            String[] parts = asked.split(" ", -1);
            return PARTITION
                    .matcher(printed)
                    .results()
                    .anyMatch(
                            limits -> limits.group(1).equals(parts[0]) && !allows(limits, Integer.parseInt(parts[1])));
        }
        return NEVER_STARTS.matcher(job.group(3)).matches() && !asked.contains(",");
    }

    private static boolean allows(MatchResult partition, int nodes) {
        String most = Objects.requireNonNullElse(partition.group(3), partition.group(2));
        return nodes >= Integer.parseInt(partition.group(2))
                && (most.equals("infinite") || nodes <= Integer.parseInt(most))
                && nodes <= Integer.parseInt(partition.group(4));
    }

    @Override
    public Optional<String> account(Collection<String> ids) {
        return Optional.of(PLAIN
                + ids.stream()
                        .collect(Collectors.groupingBy(
                                Slurm::cluster,
                                TreeMap::new,
                                Collectors.mapping(Slurm::number, Collectors.joining(","))))
                        .entrySet()
                        .stream()
                        .map(jobs -> "sacct" + on(jobs.getKey())
                                + " --noheader --allocations --parsable2 --format=JobIDRaw,State "
                                + Shell.quote("--jobs=" + jobs.getValue()) + named(jobs.getKey()))
                        .collect(Collectors.joining("\n")));
    }

    @Override
    public List<Job> accounted(String printed) {
        return ACCOUNTED
                .matcher(printed)
                .results()
                .map(found -> job(found.group(1), found.group(2), "", "", false))
                .toList();
    }

    @Override
    public boolean accountsAtOnce() {
        return true;
    }

    @Override
    public String cancel(String id, String token) {
        return PLAIN + "scancel" + on(cluster(id)) + " " + Shell.quote(number(id));
    }

    private static String number(String id) {
        return id.replaceFirst(";.*", "");
    }

    private static String cluster(String id) {
        return id.replaceFirst("^\\d+;?", "");
    }

    private static String on(String cluster) {
        return cluster.isEmpty() ? "" : " " + Shell.quote("--clusters=" + cluster);
    }

    /**
     * Shell text after a command, which adds the cluster's name to the ids that it prints, and fails if the command
     * does.
     */
    private static String named(String cluster) {
        return cluster.isEmpty()
                ? ""
                : " 2>&1 | awk "
                        + Shell.quote("/error/ && !/[|]/ { failed = 1 } { sub(/[|]/, \";" + cluster
                                + "|\"); print } END { exit failed }");
    }

    private static Job job(String id, String state, String reason, String comment, boolean blocked) {
        if (ENDED.contains(state)) {
            return new Job(id, Job.State.ENDED, state, comment);
        }
        if (state.equals("PENDING")) {
            return new Job(
                    id, blocked ? Job.State.BLOCKED : Job.State.WAITING, reason.equals("None") ? "" : reason, comment);
        }
        return switch (state) {
            case "COMPLETED", "FAILED" -> new Job(id, Job.State.FINISHED, "", comment);
            case "SUSPENDED", "STOPPED", "REQUEUED", "REQUEUE_HOLD", "REQUEUE_FED", "RESV_DEL_HOLD", "SPECIAL_EXIT" ->
                new Job(id, Job.State.WAITING, state, comment);
            default -> new Job(id, Job.State.RUNNING, "", comment);
        };
    }

    @Override
    public List<String> queue(String name) {
        return List.of("--partition=" + name);
    }

    @Override
    public List<String> cores(int count) {
        return List.of("--cpus-per-task=" + count);
    }

    @Override
    public List<String> memory(long megabytes, int cores) {
        return List.of("--mem=" + megabytes + "M");
    }

    @Override
    public List<String> time(long minutes) {
        return List.of("--time=" + minutes);
    }
}
