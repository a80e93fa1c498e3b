package org.sonde.solver.job;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sonde.options.text.Decimals;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;

/**
 * The marker files that a job leaves in its run's folder, from which a later Sonde learns its state. A script around
 * the solver claims the folder, so that it runs at most once however often it is started, and records the exit code.
 * The markers are empty files, which appear at once and need no room on a full disk. Each attempt at a step has a
 * folder of marks of its own.
 */
public final class JobMarks {
    /** Within a run's folder. */
    public static final String FOLDER = ".sonde";

    /** The environment variable that gives each process of a job its {@linkplain Launch#token token}. */
    public static final String TOKEN_VARIABLE = "SONDE_JOB";

    private static final Pattern STEP_FOLDER = Pattern.compile("step-(\\d{1,4})-(\\d{1,4})");

    private static final String LAUNCH = "launch";
    private static final String CLAIM = "claim";
    private static final String CANCELLED = "cancelled";
    private static final String EXIT = "exit";
    private static final String READ = "read";
    private static final String JOB = "job-";

    private final Path run;
    private final Path marks;

    /**
     * How a job was launched.
     *
     * @param token unique to the job
     */
    public record Launch(LaunchSite site, String token, Optional<Duration> timeout) {}

    /** The marks of the latest job in a run's folder, which need not exist. */
    public JobMarks(Path runFolder) {
        this(runFolder, latest(runFolder, step -> true).orElse(""));
    }

    private JobMarks(Path runFolder, String attempt) {
        run = runFolder.toAbsolutePath().normalize();
        marks = run.resolve(FOLDER).resolve(attempt);
    }

    /** The marks of the latest attempt at a step, counted from 1, if there is one. */
    static Optional<JobMarks> ofStep(Path runFolder, int step) {
        return latest(runFolder, other -> other == step).map(attempt -> new JobMarks(runFolder, attempt));
    }

    /** The marks of a run that has one command. */
    static JobMarks withoutSteps(Path runFolder) {
        return new JobMarks(runFolder, "");
    }

    /** Creates the marks of a further attempt at a step. They are the latest from now on. */
    static JobMarks newAttempt(Path runFolder, int step) throws IOException {
        int earlier = latest(runFolder, other -> other == step)
                .map(name -> Integer.parseInt(name.split("-", -1)[2]))
                .orElse(0);
        JobMarks fresh = new JobMarks(runFolder, "step-" + step + "-" + (earlier + 1));
        Files.createDirectories(fresh.marks);
        return fresh;
    }

    private static Optional<String> latest(Path runFolder, IntPredicate steps) {
        return Stream.of(Objects.requireNonNullElse(
                        runFolder.resolve(FOLDER).toFile().list(), new String[0]))
                .map(STEP_FOLDER::matcher)
                .filter(name -> name.matches() && steps.test(Integer.parseInt(name.group(1))))
                .max(Comparator.<Matcher>comparingInt(name -> Integer.parseInt(name.group(1)))
                        .thenComparingInt(name -> Integer.parseInt(name.group(2))))
                .map(Matcher::group);
    }

    /** Where the marks are. */
    public Path folder() {
        return marks;
    }

    /** The same within the run's folder, as a shell names it. */
    public String relativeFolder() {
        return FilePattern.of(run.relativize(marks)).text();
    }

    public Path run() {
        return run;
    }

    /** Counted from 1. */
    public int step() {
        Matcher name = STEP_FOLDER.matcher(String.valueOf(marks.getFileName()));
        return name.matches() ? Integer.parseInt(name.group(1)) : 1;
    }

    /** The shell for a job's script. Bash passes on exported functions, such as {@code module}, and dash drops them. */
    public static Path shell() {
        return Path.of(Files.isExecutable(Path.of("/bin/bash")) ? "/bin/bash" : "/bin/sh");
    }

    void recordFilesRead(List<String> patterns) throws IOException {
        Files.write(marks.resolve(READ), patterns);
    }

    /** Patterns of the files that are read after the job; empty if any may be. */
    public Optional<List<String>> filesRead() throws IOException {
        return has(READ) ? Optional.of(Files.readAllLines(marks.resolve(READ))) : Optional.empty();
    }

    /** The file that every process of the job has open, unless it has closed it. */
    public Path inheritedFile() {
        return marks.resolve(CLAIM);
    }

    /** Records a launch, before anything is started. {@code setup} is shell text that runs before the solver. */
    public Launch begin(Invocation invocation, LaunchSite site, Optional<String> setup) throws IOException {
        Launch launch = new Launch(
                site,
                "sonde-" + Long.toHexString(System.currentTimeMillis())
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()),
                invocation.timeout());
        Files.writeString(Files.createDirectories(marks).resolve("job.sh"), JobScript.TEXT);
        if (setup.isPresent()) {
            Files.writeString(marks.resolve("setup"), setup.get() + "\n");
        }
        Files.move(
                Files.write(
                        marks.resolve("launch.part"),
                        List.of(
                                site.inWords(),
                                launch.token(),
                                launch.timeout().map(Duration::toString).orElse(""),
                                site.scheduler(),
                                site.host())),
                marks.resolve(LAUNCH));
        return launch;
    }

    /**
     * Makes the script wait a second before it records the exit code. A scheduler that ends a job signals its processes
     * one by one, and a solver may exit on its signal, with any code, before the script has got its own.
     */
    public void pauseBeforeExit() throws IOException {
        mark("pause");
    }

    /**
     * The script, and the arguments with which it runs the invocation. The user's words are never part of the script.
     */
    public List<String> script(Invocation invocation, Launch launch) {
        List<String> words = new ArrayList<>(List.of(
                marks.resolve("job.sh").toString(),
                run.toString(),
                relativeFolder(),
                invocation.input().map(file -> FilePattern.of(file).text()).orElse("/dev/null"),
                TOKEN_VARIABLE + "=" + launch.token()));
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
                        lines.size() < 5
                                ? LaunchSite.ofFirstFormat(lines.get(0))
                                : new LaunchSite(lines.get(3), lines.get(4)),
                        lines.get(1),
                        Optional.of(lines.get(2))
                                .filter(text -> !text.isEmpty())
                                .map(Duration::parse)));
    }

    /** Refuses a job that this launcher cannot follow, if it may still be running. */
    public void requireEnded(Launch launch) throws IOException {
        if (exitCode().isEmpty()) {
            throw new IOException("It was started " + launch.site().inWords()
                    + ", and may still be running. Resume it there, or remove the folder to have it made again");
        }
    }

    /** Whether a job was meant for another machine, and its files were not all sent. It was then never submitted. */
    public boolean neverLeft(Launch launch) throws IOException {
        return launch.site().isFar() && FarFolder.of(run).isEmpty();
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
        // A command that returned in time is not overdue because it left a daemon.
        return Files.getLastModifiedTime(marks.resolve(CLAIM))
                                .toInstant()
                                .plus(limit)
                                .isAfter(now)
                        || LeftoverProcesses.idleBy(marks).filter(now::isBefore).isPresent()
                ? Optional.empty()
                : Optional.of(new RunLostException("The solver was stopped at its timeout of "
                        + Decimals.exact(limit.toMillis() / 1000.0) + " s."));
    }

    public Optional<Long> exitCode() throws IOException {
        return number(EXIT);
    }

    /**
     * Returns if the exit code is 0, and otherwise throws with the cause.
     *
     * @throws IOException if the solver could not start, which says nothing about the run's inputs
     */
    public void checkExitCode(long exitCode) throws RunFailedException, IOException {
        if (has("unready") && !ExitCodes.meansLost(exitCode)) {
            cancel();
            throw new IOException("The solver could not start"
                    + launch().map(launch -> " " + launch.site().inWords()).orElse("")
                    + Logs.lastMessage(run.resolve(Logs.error("")))
                            .map(line -> ": " + RunFailedException.quote(line))
                            .orElse("")
                    + ". Check the solver's 'command' and the launcher's 'setup'");
        }
        if (exitCode != 0) {
            throw ExitCodes.failure(exitCode, run, "");
        }
    }

    /** Leaves a mark, unless it is there. */
    public void mark(String name) throws IOException {
        if (!has(name)) {
            Files.write(marks.resolve(name), new byte[0]);
        }
    }

    /** Stores the id that a scheduler gave the job. */
    public void recordJobId(String id) throws IOException {
        mark(JOB + URLEncoder.encode(id, StandardCharsets.UTF_8));
    }

    public Optional<String> jobId() throws IOException {
        return ending(JOB, ".+").map(id -> URLDecoder.decode(id, StandardCharsets.UTF_8));
    }

    /** A stored number. The script stores its process id under {@code pid}. */
    public Optional<Long> number(String name) throws IOException {
        return ending(name + "-", "-?\\d{1,18}").map(Long::valueOf);
    }

    private Optional<String> ending(String start, String pattern) throws IOException {
        try (Stream<Path> files = Files.list(marks)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.matches(start + pattern))
                    .map(file -> file.substring(start.length()))
                    .findAny();
        } catch (NoSuchFileException removed) {
            return Optional.empty();
        }
    }

    public boolean has(String name) {
        return Files.exists(marks.resolve(name));
    }

    /** Records the exit code of a process whose own script could not. */
    public void markExit(long code) throws IOException {
        mark(EXIT + "-" + code);
    }
}
