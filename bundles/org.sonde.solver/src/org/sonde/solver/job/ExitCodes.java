package org.sonde.solver.job;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sonde.solver.Invocation;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;

/** What a solver's exit code means. */
final class ExitCodes {
    private static final int TAIL_BYTES = 4096;

    /** EX_TEMPFAIL of sysexits.h, by which a script asks for another attempt. */
    private static final long TRY_AGAIN = 75;

    /** A shell gives 128 plus the number of a signal. These come from outside the solver. */
    private static final Map<Long, String> KILLED =
            Map.of(129L, "SIGHUP", 130L, "SIGINT", 137L, "SIGKILL", 143L, "SIGTERM");

    private ExitCodes() {}

    static void checkExitCode(long code, Path folder) throws RunFailedException {
        if (code == 0) {
            return;
        }
        if (KILLED.containsKey(code)) {
            throw new RunLostException(
                    "The solver was killed by " + KILLED.get(code) + ", by a user or because memory ran out.");
        }
        String cause = "The solver ended with exit code " + code
                + lastMessage(folder.resolve(Invocation.STANDARD_ERROR))
                        .or(() -> lastMessage(folder.resolve(Invocation.STANDARD_OUTPUT)))
                        .map(line -> ", saying " + RunFailedException.quote(line))
                        .orElse("")
                + ".";
        throw code == TRY_AGAIN ? new RunLostException(cause) : new RunFailedException(cause);
    }

    /** Near the end of a log, the last line that contains "error", or else the last line. */
    private static Optional<String> lastMessage(Path log) {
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
