package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.sonde.options.text.Decimals;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;

/**
 * The marker files that a job leaves in its run's folder, from which a later Sonde learns its state.
 * A script around the solver claims the
 * folder, so that it runs at most once however often it is started, and records the exit code. The markers are empty files,
 * which appear at once and need no room on a full disk.
 */
public final class JobMarks {
    /** Within a run's folder. */
    public static final String FOLDER = ".sonde";

    /** The environment variable that gives each process of a job its {@linkplain Launch#token token}. */
    public static final String TOKEN_VARIABLE = "SONDE_JOB";

    private static final String SCRIPT = """
    #!/bin/sh
    cd "$1" || exit
    shift
    while [ "$1" != -- ]; do export "$1"; shift; done
    shift
    true >".sonde/pid-$$" || exit
    set -C
    true >.sonde/claim || exit 0
    set +C
    "$@" </dev/null >sonde.stdout 2>sonde.stderr
    code=$?
    true >".sonde/exit-$code"
    exit $code
    """;

    private static final String LAUNCH = "launch";
    private static final String CLAIM = "claim";
    private static final String CANCELLED = "cancelled";
    private static final String EXIT = "exit";

    private final Path run;
    private final Path marks;

    /**
     * How a job was launched.
     *
     * @param where the launcher or the machine, in words, such as "on node7"
     * @param token unique to the job
     */
    public record Launch(String where, String token, Optional<Duration> timeout) {}

    /** The marks in a run's folder, which need not exist. */
    public JobMarks(Path runFolder) {
        run = runFolder.toAbsolutePath().normalize();
        marks = run.resolve(FOLDER);
    }

    /** Records a launch, before anything is started. */
    public Launch begin(Invocation invocation, String where) throws IOException {
        Launch launch = new Launch(
                where,
                "sonde-" + Long.toHexString(System.currentTimeMillis())
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()),
                invocation.timeout());
        Files.writeString(Files.createDirectories(marks).resolve("job.sh"), SCRIPT);
        Files.move(
                Files.write(
                        marks.resolve("launch.part"),
                        List.of(
                                where,
                                launch.token(),
                                launch.timeout().map(Duration::toString).orElse(""))),
                marks.resolve(LAUNCH));
        return launch;
    }

    /** The script, and the arguments with which it runs the invocation. The user's words are never part of the script. */
    public List<String> script(Invocation invocation, Launch launch) {
        List<String> words = new ArrayList<>(
                List.of(marks.resolve("job.sh").toString(), run.toString(), TOKEN_VARIABLE + "=" + launch.token()));
        invocation.environment().forEach((name, value) -> words.add(name + "=" + value));
        words.add("--");
        words.addAll(invocation.command());
        return words;
    }

    /** Empty if nothing was launched, or if a power cut has lost the record. */
    public Optional<Launch> launch() throws IOException {
        List<String> lines = has(LAUNCH) ? Files.readAllLines(marks.resolve(LAUNCH)) : List.of();
        return lines.size() < 3
                ? Optional.empty()
                : Optional.of(new Launch(
                        lines.get(0),
                        lines.get(1),
                        Optional.of(lines.get(2))
                                .filter(text -> !text.isEmpty())
                                .map(Duration::parse)));
    }

    /** Refuses a job that only another launcher or machine can follow, and that may still be running. */
    public void requireWithinReach(Launch launch, String here) throws IOException {
        if (!launch.where().equals(here) && exitCode().isEmpty()) {
            throw new IOException("It was started " + launch.where()
                    + ", and may still be running. Resume it there, or remove the folder to have it made again");
        }
    }

    /** Whether a job was launched and not cancelled. */
    public boolean mayGiveResult() {
        return has(LAUNCH) && !has(CANCELLED);
    }

    /** Claims the folder, so that a job which has not started yet will do nothing. False if it has started. */
    public boolean claim() throws IOException {
        try {
            Files.createFile(marks.resolve(CLAIM));
            return true;
        } catch (FileAlreadyExistsException started) {
            return false;
        }
    }

    public boolean hasStarted() {
        return has(CLAIM);
    }

    /** Marks the job as cancelled, so that nothing that it writes counts as a result. */
    public void cancel() throws IOException {
        Files.write(marks.resolve(CANCELLED), new byte[0]);
    }

    /** Undoes {@link #cancel}. */
    public void undoCancel() throws IOException {
        Files.deleteIfExists(marks.resolve(CANCELLED));
    }

    /** Deletes the record of the launch, so that the run is made again. This works on a full disk. */
    public void forget() throws IOException {
        Files.deleteIfExists(marks.resolve(LAUNCH));
    }

    /** The exception to throw if the job has run for longer than its timeout. Time in a queue does not count. */
    public Optional<RunLostException> overdue(Launch launch, Instant now) throws IOException {
        if (launch.timeout().isEmpty() || !hasStarted()) {
            return Optional.empty();
        }
        Duration limit = launch.timeout().get();
        return Files.getLastModifiedTime(marks.resolve(CLAIM))
                        .toInstant()
                        .plus(limit)
                        .isAfter(now)
                ? Optional.empty()
                : Optional.of(new RunLostException("The solver was stopped at its timeout of "
                        + Decimals.exact(limit.toMillis() / 1000.0) + " s."));
    }

    public Optional<Long> exitCode() throws IOException {
        return number(EXIT);
    }

    /** For a launcher that has no shell to run the script. */
    public void recordExit(int code) throws IOException {
        record(EXIT, code);
    }

    /** Returns if the exit code is 0, and otherwise throws with the cause. */
    public void checkExitCode(long exitCode) throws RunFailedException {
        ExitCodes.checkExitCode(exitCode, run);
    }

    /** Stores a number, such as a job's id. */
    public void record(String name, long number) throws IOException {
        Files.write(marks.resolve(name + "-" + number), new byte[0]);
    }

    /** A stored number. The script stores its process id under {@code pid}. */
    public Optional<Long> number(String name) throws IOException {
        try (Stream<Path> files = Files.list(marks)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.matches(name + "--?\\d{1,18}"))
                    .map(file -> Long.valueOf(file.substring(name.length() + 1)))
                    .findAny();
        } catch (NoSuchFileException removed) {
            return Optional.empty();
        }
    }

    private boolean has(String name) {
        return Files.exists(marks.resolve(name));
    }
}
