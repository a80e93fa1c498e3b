package org.sonde.solver.cluster.internal.launch;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.cluster.internal.site.NoAnswerException;
import org.sonde.solver.cluster.internal.site.Site;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.RunStatus;

/**
 * Follows one job. Success needs the exit code that the job's script leaves. A job that is not listed may still
 * succeed: a new job may not be listed yet, an old one is dropped from the list, and a shared file system shows a
 * marker file late. So the job gets a grace period, in which only time during which the scheduler answers counts.
 */
final class JobWatch {
    private static final Duration PAUSE = Duration.ofMillis(250);

    /** A scheduler can give a false reason for a moment, so a job is blocked only if it stays so for this long. */
    static final Duration BLOCKED_FOR = Duration.ofSeconds(30);

    private final Queue queue;
    private final Cluster cluster;
    private final Site site;
    private final Clock clock;
    private final JobMarks marks;
    private final JobMarks.Launch launch;
    private final Consumer<String> notes;
    private Optional<Queue.Poll> firstBlocked = Optional.empty();
    private String shown = "";

    JobWatch(Queue queue, Clock clock, JobMarks marks, JobMarks.Launch launch, Consumer<String> notes) {
        this.queue = queue;
        this.clock = clock;
        this.marks = marks;
        this.launch = launch;
        this.notes = notes;
        cluster = queue.cluster();
        site = cluster.site();
    }

    /** Whether a job of unknown id is listed, or has started, by the first poll after {@code wait}. */
    boolean appears(Duration wait) throws IOException, InterruptedException {
        Instant since = clock.instant();
        for (boolean changed = true; ; changed = false) {
            Queue.Poll poll = queue.poll(changed, notes);
            Optional<Job> job = poll.find(Optional.empty(), launch.token());
            if (job.isPresent()) {
                marks.recordJobId(job.get().id());
                return true;
            }
            if (marks.hasStarted() || poll.asked().isAfter(since.plus(wait))) {
                return marks.hasStarted();
            }
            clock.sleep(PAUSE);
        }
    }

    void awaitEnd(Duration grace) throws RunFailedException, IOException, InterruptedException {
        Optional<String> id = marks.jobId();
        Instant since = clock.instant();
        show("Submitted to " + cluster.name()
                + id.map(known -> " as job " + known).orElse("") + ".");
        Optional<Queue.Poll> firstMissing = Optional.empty();
        for (Optional<Boolean> hadEnded = Optional.empty(); ; clock.sleep(PAUSE)) {
            boolean hasEnded = site.exitCode(marks).isPresent();
            Queue.Poll poll = queue.poll(!hadEnded.equals(Optional.of(hasEnded)), notes);
            hadEnded = Optional.of(hasEnded);
            if (queue.isDown()) {
                show(cluster.name() + " does not answer. The job goes on, and Sonde keeps trying.");
            }
            if (poll.asked().isBefore(since)) {
                continue;
            }
            Optional<Job> job = poll.find(id, launch.token());
            requireNotEnded(job);
            if (job.filter(Job::isActive).isPresent()) {
                firstMissing = Optional.empty();
                checkProgress(job.get(), poll);
            } else if (site.exitCode(marks).isPresent()) {
                conclude(site.exitCode(marks).orElseThrow());
                return;
            } else if (firstMissing.isEmpty()) {
                firstMissing = Optional.of(poll);
            } else if (!queue.isDown() && poll.uptimeSince(firstMissing.get()).compareTo(grace) > 0) {
                giveUp(job);
            }
        }
    }

    /** The files of a job that was started again, or that the scheduler ended, may hold an early iterate. */
    private void requireNotEnded(Optional<Job> job) throws RunLostException, IOException, InterruptedException {
        if (marks.has("again")) {
            throw lost(cluster.name() + " stopped the job, and started it again.");
        }
        if (job.filter(known -> known.state() == Job.State.ENDED).isPresent()) {
            throw lost(cluster.name() + " ended job " + job.get().id() + " as "
                    + job.get().reason() + ".");
        }
    }

    private void conclude(long code) throws RunFailedException, IOException, InterruptedException {
        if (marks.has("full")) {
            marks.cancel();
            throw new IOException(
                    "The disk on " + site.host()
                            + " was full when the solver ended, so its files may be cut short. Free some space, or choose another 'folder'");
        }
        show(cluster.isFar() ? "Fetching the results from " + site.host() + "." : "");
        site.fetch(marks, notes);
        marks.markExit(code);
        show("");
        marks.checkExitCode(code);
    }

    private void checkProgress(Job job, Queue.Poll poll) throws RunLostException, IOException, InterruptedException {
        if (!queue.isDown()) {
            describe(job);
        }
        firstBlocked = job.state() == Job.State.BLOCKED ? firstBlocked.or(() -> Optional.of(poll)) : Optional.empty();
        if (firstBlocked
                        .filter(first -> poll.uptimeSince(first).compareTo(BLOCKED_FOR) >= 0)
                        .isPresent()
                && end()) {
            throw new IOException(
                    "The scheduler " + cluster.name() + " would never start job " + job.id() + ", for the reason "
                            + job.reason() + ". Check that the launcher's 'options' ask for what the cluster has");
        }
        // Far marks are as old as the poll, and the job may have ended in time since.
        Optional<RunLostException> overdue = marks.overdue(launch, cluster.isFar() ? poll.asked() : clock.instant());
        if (overdue.isPresent() && site.exitCode(marks).isEmpty() && !queue.isDown() && end()) {
            site.fetch(marks, notes);
            throw overdue.get();
        }
    }

    private void describe(Job job) throws IOException {
        String subject = "Job " + job.id() + " of " + cluster.name();
        if (job.state() == Job.State.RUNNING) {
            show(subject + " is running.");
        } else if (job.reason().isEmpty()) {
            show(subject + " is waiting.");
        } else {
            show(subject + " is waiting, for the reason " + RunFailedException.quote(job.reason()) + ".");
            if (queue.isNews(job.reason())) {
                notes.accept(shown);
            }
        }
    }

    private void show(String sentence) throws IOException {
        if (!sentence.equals(shown)) {
            shown = sentence;
            RunStatus.record(marks.run(), sentence);
        }
    }

    /** Throws, unless the connection is lost just now. */
    private void giveUp(Optional<Job> job) throws RunLostException, IOException, InterruptedException {
        boolean started;
        try {
            started = !site.claim(marks);
        } catch (NoAnswerException later) {
            return;
        }
        throw lost(
                job.map(known -> "Job " + known.id() + " has ended").orElse(cluster.name() + " does not know the job")
                        + (started
                                ? ", and the solver left no exit code."
                                : ", and the solver never started. Check that the nodes see the run's folder, and that your profile starts no other shell in a job."));
    }

    /** A lost job is cancelled: it may be running where Sonde cannot see it. */
    private RunLostException lost(String cause) throws RunLostException, IOException, InterruptedException {
        end();
        marks.cancel();
        site.fetch(marks, notes);
        return new RunLostException(cause);
    }

    /** Cancels the job. Returns false if it may be running, and the scheduler cannot be reached. */
    boolean end() throws IOException, InterruptedException {
        boolean ended = false;
        marks.cancel();
        try {
            ended = site.claim(marks);
            Optional<String> id = marks.jobId();
            if (id.isEmpty() && site.wasSent(marks)) {
                id = new Queue.Poll(clock.instant(), Duration.ZERO, cluster.list(List.of()))
                        .find(id, launch.token())
                        .map(Job::id);
            }
            ended |= id.isEmpty() || cluster.cancel(id.get(), launch.token());
            return ended;
        } catch (NoAnswerException noAnswer) {
            return ended;
        } finally {
            if (ended) {
                show("");
            } else {
                marks.undoCancel();
            }
        }
    }
}
