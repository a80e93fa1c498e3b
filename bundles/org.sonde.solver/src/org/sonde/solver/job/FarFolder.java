package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.sonde.solver.RunLostException;

/** The folder of a run on a host that shares no disk with this machine. */
public record FarFolder(String host, String path) {
    private static Path file(Path run) {
        return run.resolve(JobMarks.FOLDER).resolve("far");
    }

    /** Empty until all of the run's files have been sent. */
    public static Optional<FarFolder> of(Path run) throws IOException {
        List<String> lines = Files.exists(file(run)) ? Files.readAllLines(file(run)) : List.of();
        return lines.size() < 2 ? Optional.empty() : Optional.of(new FarFolder(lines.get(0), lines.get(1)));
    }

    public void recordIn(Path run) throws IOException {
        Path part = Files.writeString(
                file(run).resolveSibling("far.part"),
                host + "\n" + path + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.SYNC);
        Files.move(part, file(run), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Forgets the steps that have finished, so that the next attempt starts in a clean folder. */
    public static RunLostException startAgain(Path run, String cause) throws IOException {
        new Checkpoint(run, 1).forget();
        return new RunLostException(cause);
    }

    /** For a run whose earlier steps were made on a host that the launcher no longer names. */
    public static RunLostException leftBehind(Path run) throws IOException {
        return startAgain(
                run,
                "The files of its earlier steps are on " + of(run).orElseThrow().host() + ".");
    }
}
