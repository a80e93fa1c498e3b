package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Where a run is, and why it waits. A launcher leaves this in the run's folder, for any process that shows the study.
 */
public final class RunStatus {
    private RunStatus() {}

    private static Path file(Path run) {
        return run.resolve(JobMarks.FOLDER).resolve("status");
    }

    /** It is only for show, so a failure is ignored. */
    public static void record(Path run, String sentence) {
        try {
            Files.createDirectories(run.resolve(JobMarks.FOLDER));
            Files.move(
                    Files.writeString(file(run).resolveSibling("status.part"), sentence),
                    file(run),
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fullOrInUse) {
            return;
        }
    }

    /** A sentence; empty if nothing is known. */
    public static String of(Path run) {
        try {
            return Files.readString(file(run));
        } catch (IOException none) {
            return "";
        }
    }
}
