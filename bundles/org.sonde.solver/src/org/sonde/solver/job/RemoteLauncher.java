package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.sonde.solver.Launcher;

/**
 * What Sonde's launchers for clusters and other machines can do beyond the API. Their runs go on when Sonde is told to
 * terminate.
 */
public interface RemoteLauncher extends Launcher {
    /** Reaches each host and scheduler, and says what it found. It makes no run. */
    String test() throws IOException, InterruptedException;

    /** Deletes a run's files on the far side, but for those that are kept. Their paths are within the run's folder. */
    void tidy(Path folder, Predicate<Path> kept) throws IOException, InterruptedException;
}
