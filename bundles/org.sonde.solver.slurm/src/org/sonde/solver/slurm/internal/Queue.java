package org.sonde.solver.slurm.internal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.sonde.solver.RunFailedException;

/** Polls for all of a study's jobs in one call, less and less often while nothing changes. Thread-safe. */
final class Queue {
    private static final Duration SHORTEST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private final Slurm slurm;
    private final InstantSource clock;
    private final Set<Long> watched = ConcurrentHashMap.newKeySet();
    private final ReentrantLock lock = new ReentrantLock();
    private Poll latest = new Poll(Instant.EPOCH, Duration.ZERO, List.of());
    private Instant lastTry = Instant.EPOCH;
    private Duration pause = SHORTEST_PAUSE;
    private boolean down;

    /**
     * An answer from the controller.
     *
     * @param downtime the total time before this answer during which the controller did not answer
     */
    record Poll(Instant asked, Duration downtime, List<Job> jobs) {
        /** The time since an earlier poll, without the outages between the two. */
        Duration uptimeSince(Poll earlier) {
            return Duration.between(earlier.asked, asked).minus(downtime.minus(earlier.downtime));
        }

        Optional<Job> find(Optional<Long> id, String token) {
            return jobs.stream()
                    .filter(job -> id.map(known -> known == job.id())
                            .orElseGet(() -> job.comment().contains(token)))
                    .findFirst();
        }
    }

    Queue(Slurm slurm, InstantSource clock) {
        this.slurm = slurm;
        this.clock = clock;
    }

    /** From now on, asks Slurm's accounting about this job whenever the controller does not list it. */
    void watch(long id) {
        watched.add(id);
    }

    void release(long id) {
        watched.remove(id);
    }

    /**
     * The latest answer, after polling if that is due.
     *
     * @param changed whether the job has changed, so that the next poll should come soon
     */
    Poll poll(boolean changed, Consumer<String> notes) throws InterruptedException {
        lock.lockInterruptibly();
        try {
            if (changed && !down) {
                pause = SHORTEST_PAUSE;
            }
            if (clock.instant().isAfter(lastTry.plus(pause))) {
                ask(notes);
                lastTry = clock.instant();
                pause = longer(pause);
            }
            return latest;
        } finally {
            lock.unlock();
        }
    }

    static Duration longer(Duration pause) {
        return Collections.min(List.of(LONGEST_PAUSE, pause.multipliedBy(3).dividedBy(2)));
    }

    private void ask(Consumer<String> notes) throws InterruptedException {
        Instant asked = clock.instant();
        try {
            List<Job> jobs = new ArrayList<>(slurm.list());
            Set<Long> forgotten = new HashSet<>(watched);
            jobs.forEach(job -> forgotten.remove(job.id()));
            jobs.addAll(slurm.account(forgotten));
            Duration outage = down ? Duration.between(latest.asked(), asked) : Duration.ZERO;
            latest = new Poll(asked, latest.downtime().plus(outage), jobs);
            if (down) {
                notes.accept("Slurm answers again.");
            }
            down = false;
        } catch (IOException noAnswer) {
            if (!down) {
                notes.accept("Slurm does not answer: " + RunFailedException.quote(String.valueOf(noAnswer.getMessage()))
                        + ". Jobs keep running, and Sonde keeps trying.");
            }
            down = true;
        }
    }
}
