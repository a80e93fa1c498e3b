package org.sonde.solver.slurm.internal;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Answers as Slurm's programs do, for a cluster that has one job of ours. */
final class FakeSlurm implements Slurm.Caller {
    static final long ID = 42;
    static final String UNREACHABLE = "error: Unable to contact slurm controller (connect failure)";

    /** What the next calls of sbatch print as they fail. */
    final Deque<String> sbatchErrors = new ArrayDeque<>();

    /** Whether the controller takes a job even if sbatch fails. */
    boolean acceptsDespiteErrors;

    /** The job's state in squeue; empty if it is not listed. */
    String state = "";

    String reason = "None";

    /** The job's state in sacct; empty if it is not there. */
    String accountedState = "";

    boolean down;

    private final FakeClock clock;
    private final List<Call> calls = new ArrayList<>();
    private String comment = "";

    /** One call of a program. */
    record Call(String program, List<String> arguments, double seconds) {}

    FakeSlurm(FakeClock clock) {
        this.clock = clock;
    }

    Slurm programs(String... options) {
        return new Slurm(
                this,
                Path.of("sbatch"),
                Path.of("squeue"),
                Path.of("scancel"),
                Optional.of(Path.of("sacct")),
                List.of(options));
    }

    List<Call> calls(String program) {
        return calls.stream().filter(call -> call.program.equals(program)).toList();
    }

    /** Puts the job in the queue. */
    void accept(String token) {
        state = "PENDING";
        comment = token;
    }

    @Override
    public Slurm.Reply call(Path program, List<String> arguments) {
        calls.add(new Call(program.toString(), arguments, clock.seconds()));
        if (down) {
            return new Slurm.Reply(false, UNREACHABLE);
        }
        return switch (program.toString()) {
            case "sbatch" -> submit(arguments);
            case "squeue" ->
                new Slurm.Reply(
                        true,
                        "7|RUNNING|None|another job\n"
                                + (state.isEmpty() ? "" : ID + "|" + state + "|" + reason + "|" + comment));
            case "sacct" -> new Slurm.Reply(true, accountedState.isEmpty() ? "" : ID + "|" + accountedState);
            default -> {
                state = "CANCELLED";
                yield new Slurm.Reply(true, "");
            }
        };
    }

    private Slurm.Reply submit(List<String> arguments) {
        if (sbatchErrors.isEmpty() || acceptsDespiteErrors) {
            accept(arguments.stream()
                    .filter(argument -> argument.startsWith("--comment="))
                    .findFirst()
                    .orElseThrow()
                    .substring("--comment=".length()));
        }
        return sbatchErrors.isEmpty()
                ? new Slurm.Reply(true, "sbatch: a message of the site\n" + ID + ";cluster")
                : new Slurm.Reply(false, sbatchErrors.remove());
    }
}
