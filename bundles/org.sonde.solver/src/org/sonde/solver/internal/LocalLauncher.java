package org.sonde.solver.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Programs;

/**
 * Starts processes on this machine, each in its own session, so that a signal to Sonde does not reach it. Their output
 * goes to files. Without a POSIX shell, only the Sonde that started a process can learn how it ended.
 */
record LocalLauncher(int slots, int retries, InstantSource clock) implements Launcher {
    private static final Path SHELL = Path.of("/bin/sh");
    private static final long POLL_MILLISECONDS = 200;

    @Override
    public void execute(Invocation invocation, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        Path program = Path.of(invocation.command().get(0));
        if (program.isAbsolute() && !Files.isExecutable(program)) {
            throw new IOException("The program " + program + " is gone, or is no longer executable");
        }
        JobMarks marks = new JobMarks(invocation.folder());
        JobMarks.Launch launch = marks.begin(invocation, here());
        boolean scripted = Files.isExecutable(SHELL);
        Process process = scripted ? startScript(marks.script(invocation, launch)) : startDirectly(invocation, marks);
        process.getOutputStream().close();
        try {
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                endIfOverdue(marks, launch, process.toHandle());
            }
        } finally {
            // Without the script, nothing would record the exit code.
            if (!scripted && process.isAlive()) {
                new ProcessTree(Optional.of(process.toHandle()), launch.token(), marks.inheritedFile()).end();
            }
        }
        if (!scripted) {
            marks.recordExit(process.exitValue());
        }
        conclude(marks, launch);
    }

    private static Process startScript(List<String> script) throws IOException {
        List<String> command = new ArrayList<>();
        Programs.onPath("setsid")
                .or(() -> Programs.onPath("nohup"))
                .map(Path::toString)
                .ifPresent(command::add);
        command.add(SHELL.toString());
        command.addAll(script);
        return new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static Process startDirectly(Invocation invocation, JobMarks marks) throws IOException {
        marks.claim();
        ProcessBuilder builder = new ProcessBuilder(invocation.command())
                .directory(invocation.folder().toFile())
                .redirectOutput(
                        invocation.folder().resolve(Invocation.STANDARD_OUTPUT).toFile())
                .redirectError(
                        invocation.folder().resolve(Invocation.STANDARD_ERROR).toFile());
        invocation
                .input()
                .ifPresent(file ->
                        builder.redirectInput(invocation.folder().resolve(file).toFile()));
        builder.environment().putAll(invocation.environment());
        return builder.start();
    }

    @Override
    public boolean rejoin(Path folder, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        JobMarks marks = new JobMarks(folder);
        Optional<JobMarks.Launch> found = marks.launch();
        if (found.isEmpty()) {
            return false;
        }
        JobMarks.Launch launch = found.get();
        if (marks.mayGiveResult()) {
            marks.requireWithinReach(launch, here());
        }
        Optional<ProcessHandle> script = marks.claim() ? Optional.empty() : script(marks, launch);
        if (!marks.mayGiveResult() || script.isEmpty() && marks.exitCode().isEmpty()) {
            end(marks, launch, script);
            return false;
        }
        while (script.filter(ProcessTree::isRunning).isPresent()) {
            endIfOverdue(marks, launch, script.get());
            Thread.sleep(POLL_MILLISECONDS);
        }
        conclude(marks, launch);
        return true;
    }

    @Override
    public void cancel(Path folder, Consumer<String> notes) throws IOException {
        JobMarks marks = new JobMarks(folder);
        Optional<JobMarks.Launch> launch = marks.launch();
        if (launch.isPresent() && marks.exitCode().isEmpty()) {
            marks.claim();
            end(marks, launch.get(), script(marks, launch.get()));
        }
    }

    /** The job's script, if it is running. Process ids are reused, so it must also have the token. */
    private static Optional<ProcessHandle> script(JobMarks marks, JobMarks.Launch launch) throws IOException {
        return marks.number("pid")
                .flatMap(ProcessHandle::of)
                .filter(process -> process.info().commandLine().orElse("").contains(launch.token()));
    }

    private void endIfOverdue(JobMarks marks, JobMarks.Launch launch, ProcessHandle process)
            throws RunLostException, IOException {
        Optional<RunLostException> overdue = marks.overdue(launch, clock.instant());
        if (overdue.isPresent() && marks.exitCode().isEmpty()) {
            end(marks, launch, Optional.of(process));
            throw overdue.get();
        }
    }

    private static void end(JobMarks marks, JobMarks.Launch launch, Optional<ProcessHandle> root) throws IOException {
        try {
            marks.cancel();
        } finally {
            new ProcessTree(root, launch.token(), marks.inheritedFile()).end();
        }
    }

    private static void conclude(JobMarks marks, JobMarks.Launch launch) throws RunFailedException, IOException {
        Optional<Long> code = marks.exitCode();
        if (code.isEmpty()) {
            end(marks, launch, Optional.empty());
            throw new RunLostException("The solver was killed before it could end.");
        }
        marks.checkExitCode(code.get());
    }

    /** Asking the network for this machine's name can take seconds. */
    private static String here() throws IOException {
        Path name = Path.of("/proc/sys/kernel/hostname");
        return "on "
                + (Files.exists(name)
                        ? Files.readAllLines(name).get(0)
                        : Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), "a machine of unknown name"));
    }
}
