package org.sonde.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.sonde.design.Run;
import org.sonde.options.Place;
import org.sonde.solver.RunFailedException;
import org.sonde.solver.RunLostException;
import org.sonde.solver.Solver;
import org.sonde.solver.job.JobMarks;
import org.sonde.solver.job.Readings;
import org.sonde.solver.job.RunSteps;
import org.sonde.solver.job.WiredSolver;
import org.sonde.study.RunExecutor;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Change;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.PastRun;
import org.sonde.study.journal.Reread;

/** Reads the runs of a journal again, by a study's present rules. It launches nothing, and records nothing. */
record Rereading(Study study, JournalContents journal, Solver solver, SolverChange change, Place place) {
    /**
     * Whether the templates give the files that the runs have. That is all the evidence in a journal that has no
     * digests.
     */
    boolean seemsTheSameProgram() {
        try {
            for (PastRun past : journal.pastRuns(study)) {
                if (solver instanceof WiredSolver wired
                        && past.folder().isPresent()
                        && !wired.wouldWriteTheSame(
                                past.run().inputs(), past.folder().get())) {
                    return false;
                }
            }
            return true;
        } catch (IOException unreadable) {
            return false;
        }
    }

    /**
     * The runs that could be read, with a result or without. It refuses if none has a result, which suggests a mistake
     * in a rule.
     *
     * @param mayLose whether a result that cannot be read again, since a file is gone, becomes a lost run. If not, that
     *     is refused
     * @param stored gives a run whose curves take no memory
     */
    List<Reread> read(boolean mayLose, UnaryOperator<Run> stored) {
        List<Reread> runs = new ArrayList<>();
        Map<Integer, Change> kept = journal.kept();
        Map<Integer, String> unavailable = new TreeMap<>();
        for (PastRun past : journal.pastRuns(study)) {
            Run run = past.asPending();
            boolean done = past.run().state() == Run.State.DONE;
            try {
                if (done || past.run().crashed() && ranToItsEnd(past)) {
                    Reread each = read(past, kept.get(run.number()) != Change.RULES);
                    runs.add(new Reread(stored.apply(each.run()), each.current()));
                }
            } catch (RunFailedException failure) {
                String cause = String.valueOf(failure.getMessage());
                runs.add(new Reread(failure instanceof RunLostException ? run.lost(cause) : run.failed(cause), true));
            } catch (NoSuchFileException gone) {
                if (done) {
                    unavailable.put(
                            run.number(),
                            past.folder()
                                    .filter(Files::isDirectory)
                                    .map(folder -> folder + " has no " + gone.getFile())
                                    .orElse("its folder is not there"));
                    runs.add(new Reread(run.lost("It could not be read again, since a file was gone."), true));
                }
            } catch (IOException error) {
                throw RunExecutor.cannotRun(past.folder().orElseThrow(), error);
            }
        }
        if (!unavailable.isEmpty() && !mayLose) {
            throw place.refuse(
                    "Nothing was changed, since " + Provenance.listed(unavailable.keySet())
                            + " cannot be read again. For the first, "
                            + unavailable.values().iterator().next() + ".",
                    "Correct the rule's 'file', or put the files back. To make those runs again, add --retry-failed.");
        }
        if (unavailable.isEmpty()
                && !runs.isEmpty()
                && runs.stream().noneMatch(each -> each.run().state() == Run.State.DONE)) {
            throw place.refuse(
                    "Nothing was changed, since no run can be read by the present rules. For run "
                            + runs.get(0).run().number() + ": "
                            + runs.get(0).run().cause(),
                    "Correct the rule, and run again with --reread.");
        }
        return runs;
    }

    /**
     * A run of a {@linkplain org.sonde.study.journal.Receipt receipt}, by the present rules. It is pending if its
     * solver has not finished, and empty if a file that is needed is gone.
     */
    Optional<Run> recover(PastRun past) {
        Run run = past.run();
        try {
            boolean settled = run.state() == Run.State.FAILED && (!run.crashed() || change.kind() == Change.NONE);
            return Optional.of(
                    run.state() == Run.State.DONE || !settled && ranToItsEnd(past)
                            ? read(past, true).run()
                            : run);
        } catch (RunLostException lost) {
            return Optional.of(past.asPending());
        } catch (RunFailedException failure) {
            return Optional.of(past.asPending().failed(String.valueOf(failure.getMessage())));
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        } catch (IOException error) {
            throw RunExecutor.cannotRun(past.folder().orElseThrow(), error);
        }
    }

    private boolean ranToItsEnd(PastRun past) throws IOException, RunFailedException {
        if (!(solver instanceof WiredSolver wired)) {
            return past.folder().isPresent()
                    && new JobMarks(past.folder().get()).exitCode().equals(Optional.of(0L));
        }
        return past.folder().isPresent() && steps(wired, past).allEnded();
    }

    /** {@code current} says that the run's values are those of the rules with which the study was last run. */
    private Reread read(PastRun past, boolean current) throws RunFailedException, IOException {
        Run run = past.asPending();
        // The values of a run that was made by hand were read by no rule.
        Readings valid = past.outputs()
                .where(output -> past.folder().isEmpty() || change.sameRules().contains(output));
        if (!(solver instanceof WiredSolver wired)) {
            return new Reread(collect(run, past, valid), true);
        }
        if (past.folder().isPresent()) {
            RunSteps steps = steps(wired, past);
            if (!change.sameSuccess() || !current || past.run().state() != Run.State.DONE) {
                if (wired.canBeJudged(past.folder().get())) {
                    steps.judgeAgain();
                } else if (!change.sameSuccess() || past.run().state() != Run.State.DONE) {
                    throw new NoSuchFileException("file in which 'success' looks");
                }
            }
        }
        try {
            return new Reread(
                    done(run, wired.reread(run.inputs(), past.folder(), current ? valid : Readings.NONE)), true);
        } catch (NoSuchFileException gone) {
            return new Reread(done(run, wired.reread(run.inputs(), past.folder(), valid)), false);
        }
    }

    /** For a third party's solver. */
    private Run collect(Run run, PastRun past, Readings valid) throws RunFailedException, IOException {
        if (past.folder().filter(Files::isDirectory).isPresent()) {
            Path folder = past.folder().orElseThrow();
            return RunExecutor.done(
                    run,
                    solver.collect(run.inputs(), folder),
                    study.variables().curves().isEmpty() ? List.of() : solver.collectCurves(run.inputs(), folder));
        }
        if (!study.variables().allOutputNames().stream().allMatch(valid::has)) {
            throw new NoSuchFileException("folder");
        }
        return done(run, valid);
    }

    private Run done(Run run, Readings all) throws RunFailedException {
        return RunExecutor.done(
                run,
                all.numbersOf(study.variables().outputNames()),
                all.curvesOf(study.variables().curveNames()));
    }

    private static RunSteps steps(WiredSolver wired, PastRun past) throws RunFailedException {
        Path folder = past.folder().orElseThrow();
        return new RunSteps(wired.steps(past.run().inputs(), folder), folder);
    }
}
