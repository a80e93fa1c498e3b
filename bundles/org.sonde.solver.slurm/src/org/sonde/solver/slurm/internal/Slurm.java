package org.sonde.solver.slurm.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm's own programs. A cluster without accounting does not need {@code sacct}. */
record Slurm(Caller caller, Path sbatch, Path squeue, Path scancel, Optional<Path> sacct, List<String> options) {
    private static final long TIMEOUT_MINUTES = 3;
    private static final Pattern LISTED = Pattern.compile("(?m)^ *(\\d{1,18})\\|(\\w+)\\|([^|\\n]*)\\|(.*)$");
    private static final Pattern ACCOUNTED = Pattern.compile("(?m)^(\\d{1,18})\\|(\\w+)()()");

    /** What a program printed on both its streams. */
    record Reply(boolean succeeded, String text) {}

    /** Runs one of the programs. A test passes one that starts no process. */
    @FunctionalInterface
    interface Caller {
        Reply call(Path program, List<String> arguments) throws IOException, InterruptedException;
    }

    /** The token goes into the job's comment, so that the job can be found if sbatch does not print its id. */
    Reply submit(Path folder, String token, List<String> script) throws IOException, InterruptedException {
        return caller.call(
                sbatch,
                Stream.of(
                                List.of(
                                                "--job-name=sonde-" + folder.getFileName(),
                                                "--output=/dev/null",
                                                "--no-requeue"),
                                        options,
                                List.of("--parsable", "--comment=" + token, "--chdir=" + folder.toAbsolutePath()),
                                        script)
                        .flatMap(List::stream)
                        .toList());
    }

    /** All of this user's jobs that the controller remembers. A list of ids would fail on one that it has forgotten. */
    List<Job> list() throws IOException, InterruptedException {
        Reply reply =
                caller.call(squeue, List.of("--me", "--all", "--noheader", "--states=all", "--format=%i|%T|%r|%k"));
        if (!reply.succeeded()) {
            throw new IOException(reply.text());
        }
        return jobs(LISTED, reply);
    }

    /** What Slurm's accounting knows of some jobs. Empty if the cluster has no accounting. */
    List<Job> account(Collection<Long> ids) throws IOException, InterruptedException {
        if (ids.isEmpty() || sacct.isEmpty()) {
            return List.of();
        }
        return jobs(
                ACCOUNTED,
                caller.call(
                        sacct.get(),
                        List.of(
                                "--noheader",
                                "--allocations",
                                "--parsable2",
                                "--format=JobIDRaw,State",
                                "--jobs=" + ids.stream().map(String::valueOf).collect(Collectors.joining(",")))));
    }

    boolean cancel(long id) throws IOException, InterruptedException {
        return caller.call(scancel, List.of(Long.toString(id))).succeeded();
    }

    private static List<Job> jobs(Pattern line, Reply reply) {
        return line.matcher(reply.text())
                .results()
                .map(found -> new Job(Long.parseLong(found.group(1)), found.group(2), found.group(3), found.group(4)))
                .toList();
    }

    /** The real {@link Caller}. */
    static Reply runProcess(Path program, List<String> arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program.toString()), arguments.stream())
                        .toList())
                .redirectErrorStream(true);
        // A user's own defaults for these programs would hide jobs, or ask questions.
        builder.environment().keySet().removeIf(name -> name.matches("(SQUEUE|SACCT|SCANCEL)_.*"));
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            FutureTask<byte[]> output = new FutureTask<>(process.getInputStream()::readAllBytes);
            new Thread(output, "Reading " + program.getFileName()).start();
            String text = new String(output.get(TIMEOUT_MINUTES, TimeUnit.MINUTES), StandardCharsets.UTF_8);
            return new Reply(process.waitFor() == 0, text.strip());
        } catch (ExecutionException | TimeoutException noAnswer) {
            return new Reply(false, program.getFileName() + " timed out");
        } finally {
            process.destroyForcibly();
        }
    }
}
