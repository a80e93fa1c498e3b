package org.sonde.solver.slurm.internal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.job.JobMarks;

/**
 * Follows one job. A job that Slurm does not list may still succeed: a new job may not be listed yet, an old one is
 * dropped from the list, and a shared file system shows a marker file late. So the job gets a grace period, in which
 * only time during which the controller answers counts.
 */
record JobWatch(SlurmLauncher launcher, JobMarks marks, JobMarks.Launch launch, Consumer<String> notes) {
    /** The name of the marker file that holds the job's id. */
    static final String ID = "job";

    private static final Duration PAUSE = Duration.ofMillis(250);

    /** Whether a job of unknown id is listed, or has started, by the first poll after {@code wait}. */
    boolean appears(Duration wait) throws IOException, InterruptedException {
        Instant since = launcher.clock().instant();
        boolean changed = true;
        while (true) {
            Queue.Poll poll = launcher.queue().poll(changed, notes);
            Optional<Job> job = poll.find(Optional.empty(), launch.token());
            if (job.isPresent()) {
                marks.record(ID, job.get().id());
                return true;
            }
            if (poll.asked().isAfter(since.plus(wait))) {
                return marks.hasStarted();
            }
            changed = false;
            launcher.clock().sleep(PAUSE);
        }
    }

    void awaitEnd() throws RunFailedException, IOException, InterruptedException {
        Optional<Long> id = marks.number(ID);
        id.ifPresent(launcher.queue()::watch);
        try {
            follow(id);
        } finally {
            id.ifPresent(launcher.queue()::release);
        }
    }

    private void follow(Optional<Long> id) throws RunFailedException, IOException, InterruptedException {
        Instant since = launcher.clock().instant();
        Optional<Queue.Poll> firstMissing = Optional.empty();
        for (Optional<Boolean> hadEnded = Optional.empty(); ; launcher.clock().sleep(PAUSE)) {
            Optional<Long> code = marks.exitCode();
            Queue.Poll poll = launcher.queue().poll(!hadEnded.equals(Optional.of(code.isPresent())), notes);
            hadEnded = Optional.of(code.isPresent());
            if (poll.asked().isBefore(since)) {
                continue;
            }
            Optional<Job> job = poll.find(id, launch.token());
            if (job.filter(Job::isActive).isPresent()) {
                firstMissing = Optional.empty();
                checkProgress(job.get());
            } else if (job.filter(Job::wasEndedBySlurm).isPresent()) {
                throw new RunLostException(
                        "Slurm ended job " + job.get().id() + " as " + job.get().state() + ".");
            } else if (code.isPresent()) {
                marks.checkExitCode(code.get());
                return;
            } else if (firstMissing.isEmpty()) {
                firstMissing = Optional.of(poll);
            } else if (poll.uptimeSince(firstMissing.get()).compareTo(launcher.grace()) > 0) {
                concludeWithoutMark(job);
                return;
            }
        }
    }

    private void checkProgress(Job job) throws RunLostException, IOException, InterruptedException {
        if (job.isStuck() && launcher.end(marks, launch)) {
            throw new IOException("Slurm would never start job " + job.id() + ", for the reason " + job.reason()
                    + ". Check that the launcher's 'options' ask for what the partition has");
        }
        Optional<RunLostException> overdue =
                marks.overdue(launch, launcher.clock().instant());
        if (overdue.isPresent() && marks.exitCode().isEmpty() && launcher.end(marks, launch)) {
            throw overdue.get();
        }
    }

    private void concludeWithoutMark(Optional<Job> job) throws RunLostException, IOException {
        boolean started = !marks.claim();
        if (started && job.filter(Job::completed).isPresent()) {
            return;
        }
        marks.cancel();
        throw new RunLostException(job.map(known -> "Job " + known.id() + " ended as " + known.state())
                        .orElse("Slurm does not know the job")
                + (started
                        ? ", and the solver left no exit code."
                        : ", and the solver never started. Check that the nodes see the study's folder."));
    }
}
