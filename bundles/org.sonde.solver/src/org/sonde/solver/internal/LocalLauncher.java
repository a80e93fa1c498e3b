package org.sonde.solver.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.sonde.options.Decimals;
import org.sonde.solver.Invocation;
import org.sonde.solver.Launcher;
import org.sonde.solver.RunFailedException;

/** Starts child processes. Their output goes straight to files, so that no pipe can fill and block them. */
record LocalLauncher(int slots) implements Launcher {
    private static final int TAIL_BYTES = 4096;

    /** Ctrl-C reaches the solver and us together. This is the time for our side to turn it into an interrupt. */
    private static final long SIGNAL_GRACE_MILLISECONDS = 200;

    @Override
    public void execute(Invocation invocation) throws RunFailedException, IOException, InterruptedException {
        Path output = invocation.folder().resolve(Invocation.STANDARD_OUTPUT);
        Path error = invocation.folder().resolve(Invocation.STANDARD_ERROR);
        ProcessBuilder builder = new ProcessBuilder(invocation.command())
                .directory(invocation.folder().toFile())
                .redirectOutput(output.toFile())
                .redirectError(error.toFile());
        builder.environment()
                .put("PWD", invocation.folder().toAbsolutePath().normalize().toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            long limit = invocation.timeout().map(Duration::toMillis).orElse(Long.MAX_VALUE);
            if (!process.waitFor(limit, TimeUnit.MILLISECONDS)) {
                throw new RunFailedException(
                        "The solver was stopped at its timeout of " + Decimals.exact(limit / 1000.0) + " s.");
            }
        } finally {
            if (process.isAlive()) {
                List<ProcessHandle> descendants = process.descendants().toList();
                process.destroyForcibly();
                descendants.forEach(ProcessHandle::destroyForcibly);
            }
        }
        if (process.exitValue() != 0) {
            Thread.sleep(SIGNAL_GRACE_MILLISECONDS);
            Optional<String> said = lastWords(error).or(() -> lastWords(output));
            throw new RunFailedException("The solver ended with exit code " + process.exitValue()
                    + said.map(line -> ", saying " + RunFailedException.quote(line))
                            .orElse("") + ".");
        }
    }

    /** Near the end of a log, the last line that speaks of an error, or else the last line. */
    private static Optional<String> lastWords(Path log) {
        try (InputStream stream = Files.newInputStream(log)) {
            stream.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
            List<String> lines = new String(stream.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            return lines.stream()
                    .filter(line -> line.toLowerCase(Locale.ROOT).contains("error"))
                    .reduce((earlier, later) -> later)
                    .or(() -> lines.stream().reduce((earlier, later) -> later));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
