package org.sonde.solver;

import java.io.IOException;

/** Runs processes somewhere. It is called from one thread a run. */
public interface Launcher {
    /** How many runs may go at once. */
    int slots();

    /**
     * Starts the process and waits for it to end well.
     *
     * @throws RunFailedException if it ended badly or took too long
     * @throws IOException if it could not be started, which is no fault of the point
     * @throws InterruptedException if the thread was interrupted, once the process has been ended
     */
    void execute(Invocation invocation) throws RunFailedException, IOException, InterruptedException;
}
