package org.sonde.solver.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.job.FilePattern;
import org.sonde.solver.job.LeftoverProcesses;
import org.sonde.solver.job.Logs;
import org.sonde.solver.job.Programs;
import org.sonde.solver.job.RemovedFiles;
import org.sonde.solver.job.RunStep;
import org.sonde.solver.job.WiredSolver;

/** What the solvers that run a {@link Program} share. */
interface ProgramSolver extends WiredSolver {
    Program program();

    /** The files that are read. */
    List<FilePattern> results();

    /** Says where each output came from, and why any may not be the number meant. */
    void describeReading(double[] inputs, Path folder, Consumer<String> sources, Consumer<String> doubts)
            throws RunFailedException;

    @Override
    default List<RunStep> steps(double[] inputs, Path folder) throws RunFailedException {
        return program().processes(inputs, folder, results());
    }

    @Override
    default boolean canBeJudged(Path folder) throws IOException {
        List<Path> removed = RemovedFiles.in(folder);
        return Files.isDirectory(folder)
                && program().textFiles().noneMatch(file -> removed.stream().anyMatch(file::matches));
    }

    @Override
    default boolean wouldWriteTheSame(double[] inputs, Path folder) throws IOException {
        return program()
                .files()
                .wouldWriteTheSame(RunSeed.after(inputs, folder), program().field(), folder);
    }

    @Override
    default void tidy(Path folder) throws IOException {
        if (program().kept().isPresent()) {
            program().kept().orElseThrow().removeOthers(folder);
        }
    }

    @Override
    default List<Path> sources() {
        return Stream.concat(
                        program().files().sources().values().stream(),
                        program().steps().stream()
                                .map(Step::command)
                                .filter(command -> command.program().isAbsolute()
                                        && !Programs.onPath(
                                                        String.valueOf(command.program()
                                                                .getFileName()),
                                                        command.path())
                                                .equals(Optional.of(command.program())))
                                .map(Command::program))
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file))
                .distinct()
                .toList();
    }

    @Override
    default boolean keeps(Path file) {
        return program().kept().map(kept -> kept.keeps(file)).orElse(true);
    }

    @Override
    default Account account(double[] inputs, Path folder) {
        return new TrialAccount(this, inputs, folder).make();
    }

    /**
     * A failure to read, with what else may explain it: a line of standard error that passes a test, and a process that
     * was left.
     */
    default RunFailedException explained(RunFailedException failure, Path folder, Predicate<String> telling)
            throws IOException {
        String said = program().steps().stream()
                .flatMap(step -> Logs.lastMessage(folder.resolve(Logs.error(step.name()))).filter(telling).stream())
                .reduce((earlier, later) -> later)
                .map(line -> " Its standard error says " + RunFailedException.quote(line) + ".")
                .orElse("");
        return new RunFailedException(failure.getMessage()
                + said
                + LeftoverProcesses.leftRunning(folder)
                        .map(sentence -> " " + sentence)
                        .orElse(""));
    }
}
