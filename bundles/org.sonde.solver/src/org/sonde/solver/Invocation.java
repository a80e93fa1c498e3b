package org.sonde.solver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A process to start. The command is a program and its arguments, and no shell may read it.
 *
 * @param folder the working directory, which must be the run's folder: a launcher identifies the process by it
 * @param environment variables to add to our own
 * @param input the file, relative to the folder, that is the standard input; empty for none
 */
public record Invocation(
        List<String> command,
        Path folder,
        Optional<Duration> timeout,
        Map<String, String> environment,
        Optional<Path> input) {
    /** The file in the folder to which a launcher sends standard output. */
    public static final String STANDARD_OUTPUT = "sonde.stdout";

    /** The file in the folder to which a launcher sends standard error. */
    public static final String STANDARD_ERROR = "sonde.stderr";

    public Invocation {
        if (command.isEmpty()) {
            throw new IllegalArgumentException("A command needs a program");
        }
        command = List.copyOf(command);
        environment = Map.copyOf(environment);
    }

    /** A process with no standard input. */
    public Invocation(List<String> command, Path folder, Optional<Duration> timeout, Map<String, String> environment) {
        this(command, folder, timeout, environment, Optional.empty());
    }
}
