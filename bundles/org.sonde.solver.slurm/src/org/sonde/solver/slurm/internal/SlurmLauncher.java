package org.sonde.solver.slurm.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.JobMarks;

/** Makes each run a batch job. */
record SlurmLauncher(Slurm slurm, Clock clock, Queue queue, int slots, int retries, Duration grace)
        implements Launcher {
    private static final String HERE = "through Slurm";
    private static final Pattern SUBMITTED = Pattern.compile("(?m)^(\\d{1,18})(?:;.*)?$");

    /** After these errors the job may or may not have been accepted, and another try may succeed. */
    private static final Pattern TEMPORARY_ERROR = Pattern.compile(
            "(?i)unable to contact|timed out|temporar|zero bytes|connection|standby|MaxSubmit|try again");

    SlurmLauncher(Slurm slurm, Clock clock, int slots, int retries, Duration grace) {
        this(slurm, clock, new Queue(slurm, clock), slots, retries, grace);
    }

    @Override
    public void execute(Invocation invocation, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        JobMarks marks = new JobMarks(invocation.folder());
        JobMarks.Launch launch = marks.begin(invocation, HERE);
        JobWatch watch = new JobWatch(this, marks, launch, notes);
        boolean told = false;
        for (Duration pause = Duration.ofSeconds(2); ; pause = Queue.longer(pause)) {
            Slurm.Reply reply = slurm.submit(invocation.folder(), launch.token(), marks.script(invocation, launch));
            Matcher id = SUBMITTED.matcher(reply.text());
            if (reply.succeeded() && id.find()) {
                marks.record(JobWatch.ID, Long.parseLong(id.group(1)));
                break;
            }
            String said = RunFailedException.quote(reply.text());
            if (!TEMPORARY_ERROR.matcher(reply.text()).find()) {
                marks.cancel();
                throw new IOException("Slurm refused the job, saying " + said + ". Check the launcher's 'options'");
            }
            if (!told) {
                notes.accept("Slurm has not accepted a job yet: " + said + ". Sonde keeps trying.");
                told = true;
            }
            if (watch.appears(pause)) {
                break;
            }
        }
        watch.awaitEnd();
    }

    @Override
    public boolean rejoin(Path folder, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        JobMarks marks = new JobMarks(folder);
        Optional<JobMarks.Launch> launch = marks.launch();
        if (launch.isEmpty() || !marks.mayGiveResult()) {
            return false;
        }
        marks.requireWithinReach(launch.get(), HERE);
        JobWatch watch = new JobWatch(this, marks, launch.get(), notes);
        // An sbatch that an earlier Sonde started may still be trying to submit the job.
        if (marks.number(JobWatch.ID).isEmpty()
                && !watch.appears(Collections.min(List.of(grace, Duration.ofSeconds(15))))
                && marks.claim()) {
            marks.cancel();
            return false;
        }
        watch.awaitEnd();
        return true;
    }

    @Override
    public void cancel(Path folder, Consumer<String> notes) throws IOException, InterruptedException {
        JobMarks marks = new JobMarks(folder);
        Optional<JobMarks.Launch> launch = marks.launch();
        if (launch.isPresent() && marks.mayGiveResult() && marks.exitCode().isEmpty() && !end(marks, launch.get())) {
            notes.accept("Slurm does not answer, so the job in " + folder + " keeps running. Resuming collects it.");
        }
    }

    /** Cancels the job. Returns false if it is running and Slurm cannot be reached. */
    boolean end(JobMarks marks, JobMarks.Launch launch) throws IOException, InterruptedException {
        marks.cancel();
        boolean neverStarts = marks.claim();
        boolean reached;
        try {
            Optional<Long> id = marks.number(JobWatch.ID);
            if (id.isEmpty()) {
                id = new Queue.Poll(clock.instant(), Duration.ZERO, slurm.list())
                        .find(id, launch.token())
                        .map(Job::id);
            }
            reached = id.isEmpty() || slurm.cancel(id.get());
        } catch (IOException noAnswer) {
            reached = false;
        }
        if (!neverStarts && !reached) {
            marks.undoCancel();
        }
        return neverStarts || reached;
    }
}
