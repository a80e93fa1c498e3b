package org.sonde.solver.cluster.internal.launch;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.cluster.internal.site.NoAnswerException;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.job.JobMarks;

/**
 * Polls for all of a study's jobs on a cluster in one command, less and less often while nothing changes. Thread-safe.
 */
final class Queue {
    /** The longest pause, as a multiple of the shortest. */
    private static final int SLOWEST = 6;

    private final Cluster cluster;
    private final InstantSource clock;
    private final Duration shortest;
    private final Set<JobMarks> watched = ConcurrentHashMap.newKeySet();
    private final Set<String> toldReasons = ConcurrentHashMap.newKeySet();
    private final ReentrantLock lock = new ReentrantLock();
    private Poll latest = new Poll(Instant.EPOCH, Duration.ZERO, List.of());
    private Instant lastTry = Instant.EPOCH;
    private Duration pause;
    private volatile boolean down;
    private volatile Instant lastBusy = Instant.EPOCH;

    /**
     * An answer from the scheduler.
     *
     * @param downtime the total time before this answer during which the scheduler did not answer
     */
    record Poll(Instant asked, Duration downtime, List<Job> jobs) {
        /** The time since an earlier poll, without the outages between the two. */
        Duration uptimeSince(Poll earlier) {
            return Duration.between(earlier.asked, asked).minus(downtime.minus(earlier.downtime));
        }

        /**
         * If a job was submitted twice, the copy that is still active counts. An id may have passed to another job of
         * Sonde's.
         */
        Optional<Job> find(Optional<String> id, String token) {
            return jobs.stream()
                    .filter(job -> job.label().contains(token)
                            || id.equals(Optional.of(job.id())) && !job.label().contains("sonde-"))
                    .min(Comparator.comparing((Job job) -> !job.isActive())
                            .thenComparing(job -> !id.equals(Optional.of(job.id()))));
        }
    }

    Queue(Cluster cluster, InstantSource clock, Duration shortest) {
        this.cluster = cluster;
        this.clock = clock;
        this.shortest = shortest;
        pause = shortest;
    }

    Cluster cluster() {
        return cluster;
    }

    void watch(JobMarks marks) {
        watched.add(marks);
    }

    void release(JobMarks marks) {
        watched.remove(marks);
    }

    int load() {
        return watched.size();
    }

    boolean isDown() {
        return down;
    }

    /** Notes that the user has a job in the queue now, or may have. */
    void noteBusy() {
        lastBusy = clock.instant();
    }

    /** For how long the user has had no job in the queue, counted from {@code start} at the earliest. */
    Duration idleSince(Instant start) {
        return Duration.between(Collections.max(List.of(start, lastBusy)), clock.instant());
    }

    /** Whether no job has waited for this reason before. */
    boolean isNews(String reason) {
        return toldReasons.add(reason);
    }

    /**
     * The latest answer, after polling if that is due.
     *
     * @param changed whether the job has changed, so that the next poll should come soon
     */
    Poll poll(boolean changed, Consumer<String> notes) throws IOException, InterruptedException {
        lock.lockInterruptibly();
        try {
            if (changed && !down) {
                pause = shortest;
            }
            if (clock.instant().isAfter(lastTry.plus(pause))) {
                ask(notes);
                lastTry = clock.instant();
                if (down || latest.jobs().stream().anyMatch(Job::isActive)) {
                    noteBusy();
                }
                pause = Collections.min(List.of(
                        shortest.multipliedBy(SLOWEST), pause.multipliedBy(3).dividedBy(2)));
            }
            return latest;
        } finally {
            lock.unlock();
        }
    }

    private void ask(Consumer<String> notes) throws IOException, InterruptedException {
        Instant asked = clock.instant();
        try {
            List<JobMarks> ours = List.copyOf(watched);
            List<Job> jobs = new ArrayList<>(cluster.list(ours));
            Set<String> forgotten = new TreeSet<>();
            for (JobMarks marks : ours) {
                if (cluster.scheduler().accountsAtOnce()
                        || cluster.site().exitCode(marks).isEmpty()) {
                    marks.jobId().ifPresent(forgotten::add);
                }
            }
            jobs.forEach(job -> forgotten.remove(job.id()));
            jobs.addAll(cluster.account(forgotten));
            Duration outage = down ? Duration.between(latest.asked(), asked) : Duration.ZERO;
            latest = new Poll(asked, latest.downtime().plus(outage), jobs);
            if (down) {
                notes.accept(cluster.name() + " answers again.");
            }
            down = false;
        } catch (NoAnswerException noAnswer) {
            if (!down) {
                notes.accept(cluster.name() + " does not answer: "
                        + RunFailedException.quote(String.valueOf(noAnswer.getMessage()))
                        + ". Jobs keep running, and Sonde keeps trying.");
            }
            down = true;
        }
    }
}
