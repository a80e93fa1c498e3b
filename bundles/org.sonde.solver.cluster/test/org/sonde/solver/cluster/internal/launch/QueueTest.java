package org.sonde.solver.cluster.internal.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonde.solver.cluster.scheduler.Job;
import org.sonde.solver.job.JobMarks;

class QueueTest {
    private final FakeClock clock = new FakeClock();
    private final FakeSlurm slurm = new FakeSlurm(clock);
    private final Queue queue = new Queue(slurm.cluster(), clock, Duration.ofSeconds(10));
    private final List<String> notes = new ArrayList<>();

    /** Asks the queue every 10 ms, and returns its last answer. */
    private Queue.Poll pollFor(double seconds, boolean changed) throws Exception {
        double end = clock.seconds() + seconds;
        while (clock.seconds() < end) {
            queue.poll(changed, notes::add);
            clock.sleep(Duration.ofMillis(10));
        }
        return queue.poll(changed, notes::add);
    }

    /** The seconds between one call of squeue and the next. */
    private double[] pauses() {
        List<FakeSlurm.Call> calls = slurm.calls("squeue");
        return IntStream.range(1, calls.size())
                .mapToDouble(k -> calls.get(k).seconds() - calls.get(k - 1).seconds())
                .toArray();
    }

    @Test
    void thePauseGrowsByHalfUpToAMinute() throws Exception {
        pollFor(400, false);
        double[] pauses = pauses();
        assertEquals(8, pauses.length);
        for (int k = 0; k < pauses.length; k++) {
            assertEquals(Math.min(60, 15 * Math.pow(1.5, k)), pauses[k], 0.011, "Pause " + k);
        }
    }

    @Test
    void aChangeMakesThePauseShortAgain() throws Exception {
        pollFor(400, false);
        int before = pauses().length;
        queue.poll(true, notes::add);
        pollFor(16, false);
        assertEquals(before + 2, pauses().length);
        assertEquals(15, pauses()[before + 1], 0.011);
    }

    @Test
    void manyJobsShareOneCall() throws Exception {
        for (int job = 0; job < 100; job++) {
            queue.poll(true, notes::add);
        }
        assertEquals(1, slurm.calls("squeue").size());
    }

    @Test
    void anOutageKeepsTheLastAnswerAndIsReportedOnce() throws Exception {
        Queue.Poll before = pollFor(1, false);
        slurm.down = true;
        assertSame(before, pollFor(300, false));
        assertEquals(1, notes.size());
        assertTrue(notes.get(0).startsWith("Slurm does not answer: '" + FakeSlurm.UNREACHABLE), notes::toString);

        slurm.down = false;
        assertTrue(pollFor(120, false).asked().isAfter(before.asked()));
        assertEquals(List.of("Slurm answers again."), notes.subList(1, notes.size()));
    }

    @Test
    void duringAnOutageAChangeDoesNotShortenThePause() throws Exception {
        slurm.down = true;
        pollFor(400, true);
        assertEquals(60, pauses()[pauses().length - 1], 0.011);
    }

    @Test
    void accountingIsAskedOnlyAboutWatchedJobsThatAreNotListed(@TempDir Path run) throws Exception {
        Files.createDirectory(run.resolve(JobMarks.FOLDER));
        JobMarks marks = new JobMarks(run);
        marks.recordJobId(FakeSlurm.ID);
        slurm.accept("token");
        queue.watch(marks);
        pollFor(20, true);
        assertEquals(List.of(), slurm.calls("sacct"));

        slurm.state = "";
        slurm.accountedState = "CANCELLED by 1000";
        assertEquals(
                Optional.of("CANCELLED"),
                pollFor(20, true).find(Optional.of(FakeSlurm.ID), "token").map(Job::reason));
        assertTrue(slurm.calls("sacct").get(0).script().contains("--jobs=42"));

        queue.release(marks);
        int calls = slurm.calls("sacct").size();
        pollFor(20, true);
        assertEquals(calls, slurm.calls("sacct").size());
    }

    /** User case 40. */
    @Test
    void noChangeMakesThePauseShorterThanThePoll() throws Exception {
        pollFor(47, true);
        assertEquals(5, slurm.calls("squeue").size());
    }
}
