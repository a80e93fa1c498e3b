package org.sonde.solver.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.sonde.solver.job.JobMarks;

/**
 * The processes of one local job. A process whose parent has ended is no longer a descendant. So where {@code /proc}
 * exists, processes count too that are in the job's session, have its token in their environment, or have inherited its open file.
 */
final class ProcessTree {
    /** A solver gets this long after SIGTERM, to release its licence. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final long PAUSE_NANOSECONDS = 20_000_000;

    private final Optional<ProcessHandle> root;
    private final String variable;
    private final Path inherited;
    private final Set<ProcessHandle> members = new LinkedHashSet<>();

    ProcessTree(Optional<ProcessHandle> root, String token, Path inherited) {
        this.inherited = inherited;
        this.root = root;
        variable = JobMarks.TOKEN_VARIABLE + "=" + token + "\0";
        root.ifPresent(members::add);
    }

    /** An ended process that nobody has reaped counts as alive to Java, but has no command. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    /** Ends them all, and those that they start meanwhile. */
    void end() {
        Instant start = Instant.now();
        gather();
        members.stream().filter(process -> !root.equals(Optional.of(process))).forEach(ProcessHandle::destroy);
        // The root gets a moment to reap its child, which would otherwise linger as a zombie.
        LockSupport.parkNanos(5 * PAUSE_NANOSECONDS);
        root.ifPresent(ProcessHandle::destroy);
        while (!members.isEmpty() && Instant.now().isBefore(start.plus(TIMEOUT))) {
            if (Instant.now().isAfter(start.plus(GRACE))) {
                members.forEach(ProcessHandle::destroyForcibly);
            }
            LockSupport.parkNanos(PAUSE_NANOSECONDS);
            gather();
        }
    }

    private void gather() {
        members.addAll(members.stream().flatMap(ProcessHandle::descendants).toList());
        ProcessHandle.allProcesses().filter(this::belongsToJob).forEach(members::add);
        members.removeIf(process -> !isRunning(process));
    }

    private boolean belongsToJob(ProcessHandle process) {
        Path entry = Path.of("/proc", Long.toString(process.pid()));
        try {
            String status = Files.readString(entry.resolve("stat"), StandardCharsets.ISO_8859_1);
            // After the name come the state, the parent, the group and the session.
            String session =
                    status.substring(status.lastIndexOf(')') + 1).strip().split(" ")[3];
            return root.filter(leader -> Long.toString(leader.pid()).equals(session))
                            .isPresent()
                    || Files.readString(entry.resolve("environ"), StandardCharsets.ISO_8859_1)
                            .contains(variable)
                    || Files.readSymbolicLink(entry.resolve("fd/9")).equals(inherited.toRealPath());
        } catch (IOException | IndexOutOfBoundsException goneOrNotOurs) {
            return false;
        }
    }
}
