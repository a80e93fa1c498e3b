package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sonde.solver.RunLostException;

/**
 * The wait for processes that a solver leaves behind. One may be the solver itself, still at work, and one may be a
 * licence daemon. The wait ends when they have all ended, or after one quiet period: a time in which they use less than
 * 5% of a core and change no result. They are then left running. Idle processes that go on writing results end the wait
 * too, but the results are then not read.
 *
 * @param quiet the length of a period; zero for no wait
 * @param results patterns of the files that are read, within the run's folder
 */
public record LeftoverProcesses(Duration quiet, List<String> results) {
    public static final Duration USUAL_QUIET = Duration.ofSeconds(15);

    /** For a step whose results are not known. */
    public static final List<String> ANY_FILE = List.of("*");

    /** For so many periods in a row, idle processes may go on writing. */
    static final int MOST_PERIODS = 8;

    private static final String WAIT = "wait";
    private static final String RESULTS = "results";

    /** Leaves the terms for the job's script, which waits only after one of the exit codes. */
    void writeTo(Path marks, Set<Long> exitCodes) throws IOException {
        // The script may run on another system, so the lines end as a shell expects.
        Files.writeString(
                Files.createDirectories(marks).resolve(RESULTS),
                results.stream().map(line -> line + "\n").collect(Collectors.joining()));
        Files.writeString(
                marks.resolve(WAIT),
                (quiet.toMillis() + 9) / 10 + " "
                        + exitCodes.stream().map(Object::toString).collect(Collectors.joining(" ")) + "\n");
    }

    /**
     * The time by which processes that are idle have shown it; nothing unless the command has returned and left some.
     */
    static Optional<Instant> idleBy(Path marks) throws IOException {
        Path returned = marks.resolve("returned");
        if (!Files.exists(returned)) {
            return Optional.empty();
        }
        long hundredths = Long.parseLong(Files.readString(marks.resolve(WAIT)).split(" ", -1)[0]);
        return Optional.of(Files.getLastModifiedTime(returned)
                .toInstant()
                .plusMillis(20 * hundredths)
                .plusSeconds(2));
    }

    /** Throws if the wait ended while a process was still writing. That says nothing about the run's inputs. */
    void requireWritingEnded(JobMarks marks) throws RunLostException, IOException {
        Optional<Long> writer = marks.number("writing");
        if (writer.isPresent()) {
            throw new RunLostException(
                    "The command has returned, but process " + writer.get()
                            + ", which it started, was still writing the results after "
                            + quiet.multipliedBy(MOST_PERIODS).toSeconds()
                            + " s. Make the command wait for the solver, or under 'success', raise 'quiet' or 'require' a text that marks the end.");
        }
    }

    /** A sentence if the latest job in a run's folder left a process running. */
    public static Optional<String> leftRunning(Path folder) throws IOException {
        return new JobMarks(folder)
                .number("lingering")
                .map(
                        pid -> "The command left process " + pid
                                + " running. It was idle, so Sonde stopped waiting for it. If it is the solver, make the command wait for it, or raise 'quiet' under 'success'.");
    }

    /** Whether a process that was left running has changed a result since the run was read. */
    public static boolean wroteAfterwards(Path folder) throws IOException {
        JobMarks marks = new JobMarks(folder);
        Optional<Long> pid = marks.number("lingering");
        if (pid.isEmpty()) {
            return false;
        }
        FileTime read = Files.getLastModifiedTime(marks.folder().resolve("lingering-" + pid.get()));
        for (String pattern : Files.readAllLines(marks.folder().resolve(RESULTS))) {
            for (Path file : new FilePattern(pattern).allIn(folder)) {
                if (!file.startsWith(JobMarks.FOLDER)
                        && Files.getLastModifiedTime(folder.resolve(file)).compareTo(read) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Notes that a run's results have been read as they are now. Returns false if the folder does not allow that. */
    public static boolean readAgain(Path folder) {
        try {
            JobMarks marks = new JobMarks(folder);
            Optional<Long> pid = marks.number("lingering");
            return pid.isEmpty()
                    || marks.folder()
                            .resolve("lingering-" + pid.get())
                            .toFile()
                            .setLastModified(System.currentTimeMillis());
        } catch (IOException unreadable) {
            return false;
        }
    }
}
