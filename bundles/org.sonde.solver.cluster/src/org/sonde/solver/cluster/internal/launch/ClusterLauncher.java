package org.sonde.solver.cluster.internal.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.cluster.internal.site.NoAnswerException;
import org.sonde.solver.cluster.internal.site.Reply;
import org.sonde.solver.cluster.internal.site.Site;
import org.sonde.solver.cluster.scheduler.Scheduler;
import org.sonde.solver.cluster.scheduler.Submission;
import org.sonde.solver.job.FarFolder;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.RemoteLauncher;
import org.sonde.solver.job.RunStatus;

/** Makes each run a job, on the cluster that has the fewest. The steps of a run stay together. */
record ClusterLauncher(List<Queue> queues, Terms terms, Clock clock) implements RemoteLauncher {
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    /** A submission that an earlier Sonde started may take this long to arrive. */
    private static final Duration LATE_SUBMISSION = Duration.ofSeconds(15);

    static ClusterLauncher of(List<Cluster> clusters, Terms terms, Clock clock) {
        return new ClusterLauncher(
                clusters.stream()
                        .map(cluster -> new Queue(cluster, clock, terms.poll()))
                        .toList(),
                terms,
                clock);
    }

    @Override
    public int slots() {
        return terms.slots();
    }

    @Override
    public int retries() {
        return terms.retries();
    }

    @Override
    public void execute(Invocation invocation, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        JobMarks marks = new JobMarks(invocation.folder());
        Queue queue = choose(marks);
        try {
            JobMarks.Launch launch = marks.begin(invocation, queue.cluster().where(), terms.setup());
            JobWatch watch = new JobWatch(queue, clock, marks, launch, notes);
            submit(queue, marks, prepare(queue.cluster(), invocation, marks, launch, notes), watch, notes);
            watch.awaitEnd(terms.grace());
        } finally {
            queue.release(marks);
        }
    }

    private synchronized Queue choose(JobMarks marks) throws IOException, RunLostException {
        Optional<String> host = FarFolder.of(marks.run()).map(FarFolder::host);
        Optional<Queue> chosen = queues.stream()
                .filter(queue -> host.map(queue.cluster().site().host()::equals).orElse(true))
                .min(Comparator.comparing(Queue::isDown).thenComparing(Queue::load));
        if (chosen.isEmpty()) {
            throw FarFolder.leftBehind(marks.run());
        }
        chosen.get().watch(marks);
        return chosen.get();
    }

    private Submission prepare(
            Cluster cluster, Invocation invocation, JobMarks marks, JobMarks.Launch launch, Consumer<String> notes)
            throws RunLostException, IOException, InterruptedException {
        Site site = cluster.site();
        if (cluster.isFar()) {
            RunStatus.record(marks.run(), "Sending the files to " + site.host() + ".");
        }
        String folder = site.folder(marks, notes);
        Submission job = new Submission(
                folder,
                folder + "/" + marks.relativeFolder() + "/" + BatchScript.NAME,
                site.shell(notes),
                launch.token(),
                terms.options());
        if (!cluster.scheduler().directive().isEmpty()) {
            marks.pauseBeforeExit();
        }
        String command = site.command(marks, folder, marks.script(invocation, launch));
        Files.writeString(
                marks.folder().resolve(BatchScript.NAME),
                BatchScript.text(cluster.scheduler(), invocation, marks, job, command));
        site.send(marks, folder, notes);
        return job;
    }

    private void submit(Queue queue, JobMarks marks, Submission job, JobWatch watch, Consumer<String> notes)
            throws IOException, InterruptedException {
        Cluster cluster = queue.cluster();
        Scheduler scheduler = cluster.scheduler();
        Duration pause = Duration.ofSeconds(2);
        Instant start = clock.instant();
        for (int attempt = 1; ; attempt++) {
            Duration idle = queue.idleSince(start);
            String said;
            try {
                Reply reply = cluster.site().submit(marks, attempt, cluster.tools() + scheduler.submit(job), notes);
                Optional<String> id = scheduler.id(reply.text());
                if (reply.succeeded() && id.isPresent()) {
                    marks.recordJobId(id.get());
                    queue.noteBusy();
                    return;
                }
                said = RunFailedException.quote(reply.text());
                boolean overLimitAlone =
                        scheduler.isOverLimit(reply.text()) && idle.compareTo(JobWatch.BLOCKED_FOR) >= 0;
                if (overLimitAlone || !reply.text().contains("timed out") && !scheduler.isTemporary(reply.text())) {
                    marks.cancel();
                    throw new IOException("The job was refused by " + cluster.name() + ", saying " + said
                            + (overLimitAlone ? ", though you have no other job there" : "")
                            + ". Check the launcher's 'options'");
                }
            } catch (NoAnswerException slow) {
                said = RunFailedException.quote(String.valueOf(slow.getMessage()));
            }
            String waiting = cluster.name() + " has not accepted a job yet: " + said + ". Sonde keeps trying.";
            RunStatus.record(marks.run(), waiting);
            if (attempt == 1) {
                notes.accept(waiting);
            }
            // The job may have been accepted all the same.
            if (watch.appears(pause)) {
                return;
            }
            pause = Collections.min(List.of(LONGEST_PAUSE, pause.multipliedBy(3).dividedBy(2)));
        }
    }

    private Optional<Queue> queueOf(JobMarks.Launch launch) {
        return queues.stream()
                .filter(queue -> queue.cluster().where().equals(launch.site()))
                .findFirst();
    }

    @Override
    public boolean rejoin(Path folder, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        JobMarks marks = new JobMarks(folder);
        Optional<JobMarks.Launch> launch = marks.launch();
        if (launch.isEmpty() || !marks.mayGiveResult() || marks.neverLeft(launch.get())) {
            return false;
        }
        Optional<Queue> found = queueOf(launch.get());
        if (found.isEmpty() || found.get().cluster().isFar() && marks.exitCode().isPresent()) {
            marks.requireEnded(launch.get());
            marks.checkExitCode(marks.exitCode().orElseThrow());
            return true;
        }
        Queue queue = found.get();
        queue.cluster().site().knownToExist();
        queue.watch(marks);
        try {
            JobWatch watch = new JobWatch(queue, clock, marks, launch.get(), notes);
            if (marks.jobId().isEmpty() && withdraws(queue.cluster().site(), marks, watch)) {
                marks.cancel();
                return false;
            }
            watch.awaitEnd(terms.grace());
            return true;
        } finally {
            queue.release(marks);
        }
    }

    /** Whether a job of unknown id has not started, and now never will. */
    private boolean withdraws(Site site, JobMarks marks, JobWatch watch) throws IOException, InterruptedException {
        while (!watch.appears(Collections.min(List.of(terms.grace(), LATE_SUBMISSION)))) {
            try {
                return site.claim(marks);
            } catch (NoAnswerException later) {
                clock.sleep(terms.poll());
            }
        }
        return false;
    }

    @Override
    public void cancel(Path folder, Consumer<String> notes) throws IOException, InterruptedException {
        JobMarks marks = new JobMarks(folder);
        Optional<JobMarks.Launch> launch = marks.launch();
        Optional<Queue> queue = launch.flatMap(this::queueOf);
        if (queue.isEmpty() || !marks.mayGiveResult()) {
            return;
        }
        Cluster cluster = queue.get().cluster();
        boolean ended;
        try {
            if (cluster.isFar() && cluster.site().wasSent(marks)) {
                cluster.site().poll("true", List.of(marks));
            }
            ended = cluster.site().exitCode(marks).isPresent()
                    || new JobWatch(queue.get(), clock, marks, launch.orElseThrow(), notes).end();
        } catch (NoAnswerException noAnswer) {
            ended = false;
        }
        if (!ended) {
            notes.accept(cluster.name() + " does not answer, so the job in " + folder
                    + " keeps running. Resuming collects it.");
        }
    }

    @Override
    public String test() throws IOException, InterruptedException {
        List<String> found = new ArrayList<>();
        for (Queue queue : queues) {
            try {
                found.add(queue.cluster().test());
            } catch (NoAnswerException noAnswer) {
                throw new IOException(
                        queue.cluster().name() + " does not answer: "
                                + RunFailedException.quote(String.valueOf(noAnswer.getMessage())),
                        noAnswer);
            }
        }
        return String.join(" ", found);
    }

    @Override
    public void tidy(Path folder, Predicate<Path> kept) throws IOException, InterruptedException {
        for (Queue queue : queues) {
            queue.cluster().site().tidy(folder, kept);
        }
    }
}
