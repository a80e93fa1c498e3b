package org.sonde.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.FittedModels;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Step;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.Terms;

/** A study as its journal stands, also while another process runs it. It needs no solver, and writes nothing. */
public final class Snapshot {
    private final Study study;
    private final JournalContents journal;

    /** Takes the seed and the budget that the study was last run with. */
    public Snapshot(Study study, Path folder) {
        journal = JournalContents.read(folder);
        this.study = study.with(journal.terms().map(Terms::overrides).orElse(Overrides.NONE));
    }

    public Study study() {
        return study;
    }

    public List<Run> runs() {
        return journal.runs(study);
    }

    /** The models that the result rests on. */
    public FittedModels models() {
        List<Run> runs = runs();
        int ended = (int)
                runs.stream().filter(run -> run.state() != Run.State.PENDING).count();
        return new FittedModels(study.variables(), study.model(), runs, Step.warmStarts(journal.steps(study), ended));
    }

    public Engine engine() {
        return new Engine(study.plan(), runs(), journal.steps(study), UnaryOperator.identity());
    }

    public Result result() {
        Result result = engine().result();
        return journal.cancelled() ? result.cancelled() : result;
    }
}
