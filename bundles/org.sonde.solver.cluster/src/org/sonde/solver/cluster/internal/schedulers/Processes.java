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

    /** A solver gets two seconds after SIGTERM, to release its licence. The brackets keep grep from finding itself. */
    private static final String CANCEL = """
            members() {
              if [ -r /proc/self/cmdline ]; then grep -ls '[S]ONDE_JOB=%2$s' /proc/[0-9]*/environ /proc/[0-9]*/cmdline | cut -d/ -f3
              else ps -A -ww -o pid= -o args= | awk '/[S]ONDE_JOB=%2$s/ { print $1 }'
              fi
            }
            found=$(members)
            [ -n "$found" ] || exit 0
            kill -s TERM -- -%1$s $found 2>/dev/null
            (sleep 2; kill -s KILL -- -%1$s $(members)) >/dev/null 2>&1 &
            """;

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
        return "$(command -v setsid) nohup "
                + Shell.words(List.of(job.shell(), job.script(), JobMarks.TOKEN_VARIABLE + "=" + job.token()))
                + " </dev/null >/dev/null 2>&1 &\necho $!";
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
