package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.internal.reading.SuccessTexts;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.RunStep;
import org.sonde.solver.job.WiredSolver;

/** What a trial run of a program wrote, ran and read, and what the user should look at before the study starts. */
record TrialAccount(ProgramSolver solver, double[] inputs, Path folder) {
    /** Words with which solvers report a failure, though they exit with 0. */
    private static final SuccessTexts ALARMS = new SuccessTexts(
            List.of(),
            List.of("*ERROR", "FATAL", "NOT CONVERGED", "not converged", "did not converge", "Traceback (most"),
            Optional.empty());

    WiredSolver.Account make() {
        List<String> lines = new ArrayList<>();
        List<String> doubts = new ArrayList<>();
        try {
            lines.addAll(solver.program()
                    .files()
                    .describe(RunSeed.after(inputs, folder), solver.program().field()));
            for (RunStep step : solver.steps(inputs, folder)) {
                if (step.name().isEmpty() || Files.exists(folder.resolve(Logs.output(step.name())))) {
                    lines.add("Ran " + (step.name().isEmpty() ? "" : "step " + step.name() + ": ")
                            + String.join(" ", step.invocation().command()));
                }
            }
            solver.describeReading(inputs, folder, lines::add, doubts::add);
            doubts.addAll(aboutSuccess());
            return new WiredSolver.Account(lines, doubts, alarm());
        } catch (RunFailedException | IOException reportedWithTheRun) {
            return new WiredSolver.Account(lines, doubts, Optional.empty());
        }
    }

    /** For a run whose outputs can be read. */
    private List<String> aboutSuccess() throws RunFailedException, IOException {
        List<String> doubts = new ArrayList<>();
        List<RunStep> steps = solver.steps(inputs, folder);
        new JobMarks(folder)
                .exitCode()
                .filter(code -> code != 0
                        && steps.stream().noneMatch(step -> step.exitCodes().contains(code)))
                .ifPresent(code -> doubts.add("The outputs can be read, although the exit code is " + code
                        + ". If that code means success, add 'success: {exit-codes: [0, " + code
                        + "]}' to the solver."));
        LeftoverProcesses.leftRunning(folder).ifPresent(doubts::add);
        for (FilePattern file : solver.program().textFiles().toList()) {
            if (file.allIn(folder).isEmpty()) {
                doubts.add("The solver did not write " + file.text() + ", in which 'success' looks for its texts.");
            }
        }
        return doubts;
    }

    /** Only a study that looks for no text of its own gets one. */
    private Optional<String> alarm() throws RunFailedException, IOException {
        List<RunStep> steps = solver.steps(inputs, folder);
        if (solver.program().conditions().stream()
                .allMatch(condition -> condition.texts().isEmpty())) {
            try {
                ALARMS.check(folder, steps.stream().map(RunStep::name).toList());
            } catch (RunFailedException alarm) {
                return Optional.ofNullable(alarm.getMessage());
            }
        }
        return Optional.empty();
    }
}
