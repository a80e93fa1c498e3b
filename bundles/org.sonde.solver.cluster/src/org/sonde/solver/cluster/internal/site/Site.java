package org.sonde.solver.cluster.internal.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sonde.solver.RunLostException;
import org.sonde.solver.cluster.scheduler.Shell;
import org.sonde.solver.job.JobMarks;

/**
 * Where a scheduler's programs run, and where its jobs have their folders. The defaults are for this machine, whose
 * folders the jobs see. A method that takes {@code notes} waits out a lost connection. The others throw a
 * {@link NoAnswerException}.
 */
public interface Site {
    /** Runs text in a POSIX shell. */
    Reply run(String script) throws IOException, InterruptedException;

    /** Empty for this machine. */
    default String host() {
        return "";
    }

    /** The shell for a job's script. */
    default String shell(Consumer<String> notes) throws IOException, InterruptedException {
        return JobMarks.shell().toString();
    }

    /** Returns if the site can be reached and can take files. */
    default void test() throws IOException, InterruptedException {
        run("true");
    }

    /** Notes that an earlier Sonde has reached the site, so that it is worth waiting for. */
    default void knownToExist() {
        // This machine is always there.
    }

    /** The path of a run's folder, as its job sees it. */
    default String folder(JobMarks marks, Consumer<String> notes)
            throws IOException, InterruptedException, RunLostException {
        return marks.run().toString();
    }

    /** A command with the paths of this machine, as shell text for the job. */
    default String command(JobMarks marks, String folder, List<String> words) throws IOException {
        return Shell.words(words);
    }

    /** Brings a job's files to its folder. */
    default void send(JobMarks marks, String folder, Consumer<String> notes)
            throws IOException, InterruptedException, RunLostException {
        // They are there.
    }

    /** Whether a job may have been submitted, as far as its files tell. */
    default boolean wasSent(JobMarks marks) throws IOException {
        return true;
    }

    /** Runs a submission. One attempt runs once, even if its answer is lost. */
    default Reply submit(JobMarks marks, int attempt, String script, Consumer<String> notes)
            throws IOException, InterruptedException {
        return run(script);
    }

    /** Runs a command, and brings the marks of some jobs up to date. */
    default Reply poll(String script, List<JobMarks> jobs) throws IOException, InterruptedException {
        return run(script);
    }

    /** The solver's exit code, though its files may not be here yet. */
    default Optional<Long> exitCode(JobMarks marks) throws IOException {
        return marks.exitCode();
    }

    /** As {@link JobMarks#claim}. */
    default boolean claim(JobMarks marks) throws IOException, InterruptedException {
        return marks.claim();
    }

    /** Brings the logs and the results of a job to its run's folder. */
    default void fetch(JobMarks marks, Consumer<String> notes)
            throws IOException, InterruptedException, RunLostException {
        // They are there.
    }

    /** Deletes the files of a run that the user does not keep, other than those of this machine. */
    default void tidy(Path run, Predicate<Path> kept) throws IOException, InterruptedException {
        // There are no others.
    }
}
