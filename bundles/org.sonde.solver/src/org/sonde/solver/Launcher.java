package org.sonde.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Runs processes somewhere. Each run calls it from its own thread. A process is identified by its folder, and should
 * keep running after an interrupt and after Sonde ends. {@code notes} takes messages for the user. The steps of a run
 * are launched in the same folder, one after the other.
 */
public interface Launcher {
    /** How many runs may be active at the same time. */
    int slots();

    /** How many more attempts a run gets when it is {@linkplain RunLostException lost}. */
    int retries();

    /**
     * Starts the process and waits until it succeeds.
     *
     * @throws RunFailedException if it failed
     * @throws IOException if it could not be started, and the study has to stop
     */
    void execute(Invocation invocation, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException;

    /**
     * Waits, as {@link #execute} does, for a process that an earlier Sonde may have started.
     *
     * @return false if nothing is running there, or ever will, and there is no result
     */
    boolean rejoin(Path folder, Consumer<String> notes) throws RunFailedException, IOException, InterruptedException;

    /** Ends the process, and all that it started. One that has ended already keeps its result. */
    void cancel(Path folder, Consumer<String> notes) throws IOException, InterruptedException;
}
