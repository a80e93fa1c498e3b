package org.sonde.solver.cluster.internal.schedulers;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.cluster.scheduler.Submission;
import org.sonde.solver.job.JobMarks;

/** A host without a scheduler. A job is a process in a session of its own, which has its token among its arguments. */
public final class Processes implements Scheduler {

    private static final Pattern LISTED =
            Pattern.compile("(?m)^(?:/proc/| *)(\\d{1,18})\\D.*?SONDE_JOB=(sonde-[0-9a-f]{12,})");

    /**
     * The job's processes are its group, those that have its token, and their descendants. Only Linux shows the token
     * in an environment. A solver gets two seconds after SIGTERM, to release its licence. The brackets keep grep and
     * awk from finding themselves.
     */
    private static final String CANCEL = """
            members() {
              grep -ls '[S]ONDE_JOB=%2$s' /proc/[0-9]*/environ /proc/[0-9]*/cmdline | cut -d/ -f3
              ps -A -ww -o pid= -o ppid= -o args= 2>/dev/null | awk '
                function ours(pid) { return (pid in marked) || (pid in parent) && pid > 1 && ours(parent[pid]) }
                { parent[$1] = $2 }
                /[S]ONDE_JOB=%2$s/ { marked[$1] }
                END { for (pid in parent) if (ours(pid + 0)) print pid }'
            }
            found=$(members)
            [ -n "$found" ] || exit 0
            kill -s TERM -- -%1$s $found 2>/dev/null
            (sleep 2; kill -s KILL -- -%1$s $found $(members)) >/dev/null 2>&1 &
            """;

    /** Without setsid, as on macOS, job control gives the job a process group of its own. */
    private static final String START =
            "command -v setsid >/dev/null || set -m; $(command -v setsid) nohup \"$@\" </dev/null >/dev/null 2>&1 & echo $!";

    @Override
    public String name() {
        return "SSH";
    }

    @Override
    public List<String> programs() {
        return List.of();
    }

    @Override
    public String directive() {
        return "";
    }

    @Override
    public List<String> defaults(String runName) {
        return List.of();
    }

    @Override
    public String idVariable() {
        return "$";
    }

    @Override
    public boolean clashes(String option) {
        return false;
    }

    @Override
    public String submit(Submission job) {
        return Shell.words(List.of(
                job.shell(),
                "-c",
                START,
                "sh",
                job.shell(),
                job.script(),
                JobMarks.TOKEN_VARIABLE + "=" + job.token()));
    }

    @Override
    public Optional<String> id(String printed) {
        return printed.lines().filter(line -> line.matches("\\d{1,18}")).findFirst();
    }

    @Override
    public boolean isTemporary(String refusal) {
        return refusal.contains("temporarily unavailable");
    }

    @Override
    public String list(Collection<String> ids) {
        return "if [ -r /proc/self/cmdline ]; then grep -asoH 'SONDE_JOB=sonde-[0-9a-f]*' /proc/[0-9]*/cmdline; true\nelse ps -A -ww -o pid= -o args=; fi";
    }

    @Override
    public List<Job> listed(String printed) {
        return LISTED.matcher(printed)
                .results()
                .map(found -> new Job(found.group(1), Job.State.RUNNING, "", found.group(2)))
                .toList();
    }

    @Override
    public String cancel(String id, String token) {
        return CANCEL.formatted(Shell.quote(id), Shell.quote(token));
    }
}
