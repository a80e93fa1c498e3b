package org.sonde.solver.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.solver.Launcher;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;

/**
 * The processes of one run, which a launcher makes one after the other in one folder. A step that has finished is not
 * made again.
 */
public record RunSteps(List<RunStep> steps, Path folder) {
    /** Waits for a launcher, and returns whether there was a process. */
    private interface Wait {
        boolean await() throws RunFailedException, IOException, InterruptedException;
    }

    /** The same steps, for a trial whose rules are not known yet. */
    public RunSteps withAnyFileRead() {
        return new RunSteps(steps.stream().map(RunStep::withAnyFileRead).toList(), folder);
    }

    /** Makes the steps that have not finished. */
    public void execute(Launcher launcher, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        for (int index = finished(); index < steps.size(); index++) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            RunStep step = steps.get(index);
            JobMarks marks = isNamed() ? JobMarks.newAttempt(folder, index + 1) : new JobMarks(folder);
            step.leftovers().writeTo(marks.folder(), step.exitCodes());
            if (step.read().isPresent()) {
                marks.recordFilesRead(step.read().orElseThrow());
            }
            conclude(index, marks, () -> {
                launcher.execute(step.invocation(), notes);
                return true;
            });
        }
    }

    /**
     * Waits for a step that an earlier Sonde may have started, and makes those after it.
     *
     * @return false if the run must start again in a clean folder
     */
    public boolean rejoin(Launcher launcher, Consumer<String> notes)
            throws RunFailedException, IOException, InterruptedException {
        if (!isNamed()) {
            return conclude(0, new JobMarks(folder), () -> launcher.rejoin(folder, notes));
        }
        int index = finished();
        if (index == steps.size()) {
            return true;
        }
        Optional<JobMarks> started = JobMarks.ofStep(folder, index + 1);
        // A third party's launcher may answer for the step before. This step has then left no log.
        boolean ended = started.isPresent()
                && conclude(
                        index,
                        started.get(),
                        () -> launcher.rejoin(folder, notes)
                                && Stream.of("", steps.get(index).name())
                                        .anyMatch(name -> Files.exists(folder.resolve(Logs.output(name)))));
        if (!ended && !rewind()) {
            return false;
        }
        execute(launcher, notes);
        return true;
    }

    /**
     * Puts the folder back as the last finished step left it. Returns false if none has finished, or if a later one has
     * changed its files.
     */
    public boolean rewind() throws IOException {
        int finished = finished();
        if (finished == 0 || finished == steps.size()) {
            return false;
        }
        for (UnaryOperator<String> log : List.<UnaryOperator<String>>of(Logs::output, Logs::error)) {
            Files.deleteIfExists(folder.resolve(log.apply("")));
            Files.deleteIfExists(folder.resolve(log.apply(steps.get(finished).name())));
        }
        return JobMarks.ofStep(folder, finished + 1).isEmpty() || new Checkpoint(folder, finished).restore();
    }

    /** Whether every step was made to its end, whatever its exit code. */
    public boolean allEnded() throws IOException {
        for (int index = 0; index < steps.size(); index++) {
            JobMarks marks = marksOf(index);
            if (!marks.mayGiveResult() || marks.exitCode().isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Judges the steps of an earlier run by what now says that they have succeeded. */
    public void judgeAgain() throws RunFailedException, IOException {
        for (int index = 0; index < steps.size(); index++) {
            try {
                steps.get(index).judge(marksOf(index));
            } catch (RunFailedException failure) {
                throw steps.get(index).named(failure);
            }
        }
    }

    private JobMarks marksOf(int index) {
        return JobMarks.ofStep(folder, index + 1).orElseGet(() -> JobMarks.withoutSteps(folder));
    }

    private boolean conclude(int index, JobMarks marks, Wait wait)
            throws RunFailedException, IOException, InterruptedException {
        RunStep step = steps.get(index);
        try {
            try {
                if (!wait.await()) {
                    return false;
                }
            } catch (RunFailedException failure) {
                // To a launcher, any code but 0 is a failure. If it has lost the run, the code may not be the cause.
                boolean accepted = marks.mayGiveResult()
                        && marks.exitCode()
                                .filter(code -> step.exitCodes().contains(code)
                                        && ExitCodes.meansLost(code) == failure instanceof RunLostException)
                                .isPresent();
                if (!accepted) {
                    Logs.rename(folder, step.name());
                    throw failure;
                }
            }
            Logs.rename(folder, step.name());
            step.judge(marks);
        } catch (RunFailedException failure) {
            throw step.named(failure);
        }
        if (isNamed()) {
            new Checkpoint(folder, index + 1).take();
        }
        return true;
    }

    private boolean isNamed() {
        return !steps.isEmpty() && !steps.get(0).name().isEmpty();
    }

    private int finished() {
        return (int) IntStream.rangeClosed(1, steps.size())
                .takeWhile(step -> isNamed() && new Checkpoint(folder, step).exists())
                .count();
    }
}
