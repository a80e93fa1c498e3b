package org.sonde.study.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.sonde.options.text.Decimals;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.RunStatus;
import org.sonde.study.CannotGoOnException;

/**
 * The pauses of one run whose solver asks to be tried again later, as when it gets no licence. Each is twice the last.
 */
final class Outage {
    private static final long FIRST_PAUSE = TimeUnit.SECONDS.toNanos(1);
    private static final long LONGEST_PAUSE = TimeUnit.MINUTES.toNanos(5);

    private final int run;
    private final Duration patience;
    private final Consumer<String> notes;

    /** The furthest step that has asked. A later one has the whole patience again. */
    private int step;

    private long began;
    private long pause;

    Outage(int run, Duration patience, Consumer<String> notes) {
        this.run = run;
        this.patience = patience;
        this.notes = notes;
    }

    /**
     * Returns when it is time for the next attempt.
     *
     * @throws CannotGoOnException if the patience has run out
     */
    void await(Path folder, String cause) throws InterruptedException {
        int asking = new JobMarks(folder).step();
        boolean first = asking > step;
        if (first) {
            step = asking;
            began = System.nanoTime();
            pause = FIRST_PAUSE;
            notes.accept("Run " + run + " waits. " + cause + " It is tried again for up to " + shown(patience)
                    + ", and that uses no budget.");
        }
        long left = TimeUnit.NANOSECONDS.convert(patience) - (System.nanoTime() - began);
        if (left <= 0 && !first) {
            RunStatus.record(folder, "It is tried again when the study resumes. " + cause);
            throw new CannotGoOnException(
                    "Run " + run + " was tried again for " + shown(patience) + ", and still cannot be made. " + cause,
                    "When the solver can run again, use the same command to resume. "
                            + "To wait longer, raise 'patience' under 'launcher'.");
        }
        RunStatus.record(folder, "It waits, and is then tried again. " + cause);
        TimeUnit.NANOSECONDS.sleep(Math.min(pause, left));
        pause = Math.min(2 * pause, LONGEST_PAUSE);
        RunStatus.record(folder, "");
    }

    private static String shown(Duration time) {
        double seconds = time.toMillis() / 1000.0;
        if (seconds >= 3600) {
            return Decimals.atMost(seconds / 3600, 3) + " h";
        }
        return seconds >= 120 ? Decimals.atMost(seconds / 60, 3) + " min" : Decimals.atMost(seconds, 3) + " s";
    }
}
