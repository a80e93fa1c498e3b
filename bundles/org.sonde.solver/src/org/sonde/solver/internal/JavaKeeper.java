package org.sonde.solver.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.sonde.solver.Invocation;
import org.sonde.solver.job.JobMarks;

/** Starts a {@link Supervisor}, where there is no POSIX shell. */
final class JavaKeeper implements Keeper {
    private static final Duration TIME_TO_CANCEL = Duration.ofSeconds(5);
    private static final long PAUSE_NANOSECONDS = 20_000_000;

    /** The class is copied among the marks, so that a job does not depend on how Sonde is installed. */
    @Override
    public Process start(JobMarks marks, Invocation invocation, JobMarks.Launch launch) throws IOException {
        String name = Supervisor.class.getName();
        Path copy = marks.folder().resolve(name.replace('.', '/') + ".class");
        Files.createDirectories(Objects.requireNonNull(copy.getParent()));
        try (InputStream code = Objects.requireNonNull(Supervisor.class.getResourceAsStream("Supervisor.class"))) {
            Files.copy(code, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        // A file carries any character, and a command line on Windows does not.
        Files.writeString(
                marks.folder().resolve(Supervisor.ARGUMENTS), String.join("\0", marks.script(invocation, launch)));
        // javaw has no console, so neither Ctrl-C nor a closed window reaches it.
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        Path java = bin.resolve(Files.exists(bin.resolve("javaw.exe")) ? "javaw.exe" : "java");
        ProcessBuilder builder = new ProcessBuilder(
                        java.toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Xmx32m",
                        "-Djdk.lang.Process.allowAmbiguousCommands=false",
                        "-cp",
                        ".",
                        name)
                .directory(marks.folder().toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().removeIf(variable -> variable.startsWith(Supervisor.OUR_VARIABLES));
        return builder.start();
    }

    @Override
    public Optional<ProcessHandle> find(JobMarks marks, JobMarks.Launch launch) throws IOException {
        Optional<Long> born = marks.number("born");
        return marks.number("pid")
                .flatMap(ProcessHandle::of)
                .filter(process -> born.filter(time -> Math.abs(time - Supervisor.birthOf(process)) < 2000)
                        .isPresent());
    }

    @Override
    public void awaitCancel(ProcessHandle keeper) {
        Instant end = Instant.now().plus(TIME_TO_CANCEL);
        while (ProcessTree.isRunning(keeper) && Instant.now().isBefore(end)) {
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
        }
    }
}
