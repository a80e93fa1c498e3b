package org.sonde.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sonde.design.Run;
import org.sonde.design.engine.Step;
import org.sonde.design.engine.Strategy;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Diagnostics;
import org.sonde.options.Place;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.ResultsTable;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.StudySettings;
import org.sonde.study.journal.Terms;
import org.sonde.study.journal.Transition;

/**
 * Asks for runs and tells their results, for a user or a program that makes them. From its first change until it is
 * closed, it holds the study's lock and its models. It can be used again after that. Not for use by two threads.
 */
public final class ByHand implements AutoCloseable {
    /** The fingerprint of a solver that Sonde does not know. */
    static final String NO_SOLVER = "none";

    private final Study study;
    private final Path folder;
    private final Consumer<String> notes;
    private Optional<Journal> journal = Optional.empty();
    private Optional<Inquiry> inquiry = Optional.empty();
    private boolean checking;

    /** How far a study has come: its ended runs, and the latest step of the question that has the turn. */
    public record Standing(Study question, int runs, Optional<Step> latest) {}

    public ByHand(Study study, Path folder, Consumer<String> notes) {
        study.each().forEach(Study::plan);
        this.study = study;
        this.folder = folder;
        this.notes = notes;
    }

    /** Up to {@code count} new runs, which are recorded as pending; none if the study needs no more. */
    public List<Run> ask(int count) {
        if (count < 1 || count > Strategy.LARGEST_BUDGET) {
            throw Place.NOWHERE.refuse(
                    "-n cannot be " + count + ".", "Make it a whole number from 1 to " + Strategy.LARGEST_BUDGET + ".");
        }
        int awaited = pending(inquiry().runs()).size();
        List<Run> runs = start(count);
        if (awaited > 0) {
            notes.accept("Earlier runs that still await a result: " + awaited + ". sonde export lists them.");
        }
        if (runs.size() < count) {
            notes.accept("The study needs " + (runs.isEmpty() ? "no" : "only " + runs.size())
                    + " more for now. sonde status shows its state.");
        }
        return runs;
    }

    private List<Run> start(int count) {
        List<Run> runs = new ArrayList<>();
        inquiry().ask(count, run -> {
            journal().startedByHand(run);
            runs.add(run);
        });
        return runs;
    }

    /**
     * What a program that makes all the runs does next: those that await a result, or else a new one; none at the end.
     * If all the first runs have failed, it stops, and starts afresh the next time.
     */
    public List<Run> next() {
        if (journal.isEmpty() && EarlyFailures.shouldStop(journal().contents().runs(study), study.strategy())) {
            notes.accept("No earlier run had a result: starting afresh.");
            journal().restart();
        }
        List<Run> runs = inquiry().runs();
        if (EarlyFailures.shouldStop(runs, study.strategy())) {
            EarlyFailures.requireSomeResult(runs, "Fix the cause, and run again.");
        }
        return pending(runs).isEmpty() ? start(1) : pending(runs);
    }

    /** The runs that a check of at most {@code count} runs still needs. Once it needs none, it has been judged. */
    public List<Run> check(int count) throws InterruptedException {
        HeldCheck.require(study, JournalContents.read(folder), count);
        inquiry();
        inquiry = Optional.empty();
        journal().refresh();
        List<Run> needed = new ArrayList<>();
        checking = !new CheckSeries(journal(), folder, UnaryOperator.identity(), checking ? note -> {} : notes)
                .run(
                        study.with(overrides()),
                        count,
                        (question, engine, size) -> !needed.addAll(pending(engine.runs())));
        journal().refresh();
        return needed;
    }

    /** Records the results in a table, or none of them if it has a mistake. */
    public void tell(Path results) {
        int count = tell(ResultsTable.read(results, study.columns()));
        notes.accept(count == 0 ? "Nothing in the table is new." : "Runs recorded: " + count + ".");
    }

    /** The same for any table. Returns how many runs are new. */
    public int tell(ResultsTable table) {
        if (journal.isEmpty()) {
            // Check the table first, so that a mistake creates no file or folder.
            table.newsTo(JournalContents.read(folder).runs(study), study.model());
        }
        List<Run> known =
                inquiry.map(Inquiry::told).orElseGet(() -> journal().contents().runs(study));
        List<Run> news = table.newsTo(known, study.model());
        table.warnings().forEach(warning -> notes.accept(warning.toString()));
        for (Run run : news) {
            Inquiry open = inquiry();
            if (known.stream()
                    .noneMatch(
                            asked -> asked.number() == run.number() && Arrays.equals(asked.inputs(), run.inputs()))) {
                journal().chosenByUser(run);
            }
            journal().ended(run);
            open.tell(run);
        }
        if (!news.isEmpty() && !checking) {
            inquiry().step();
        }
        return news.size();
    }

    /** Empty while a check holds the models, and while it is closed. */
    public Optional<Standing> standing() {
        return inquiry.filter(any -> !checking)
                .map(open -> new Standing(
                        open.current().study(), open.current().engine().ended(), open.step()));
    }

    private static List<Run> pending(List<Run> runs) {
        return Lists.filter(runs, run -> run.state() == Run.State.PENDING);
    }

    private Journal journal() {
        journal = journal.or(() -> Optional.of(Journal.open(folder, study.variables())));
        return journal.orElseThrow();
    }

    private Overrides overrides() {
        return journal().contents().terms().map(Terms::overrides).orElse(Overrides.NONE);
    }

    private Inquiry inquiry() {
        inquiry = inquiry.or(() -> Optional.of(resume()));
        return inquiry.orElseThrow();
    }

    /** Continues with the seed, the budget and the solver that the journal has. */
    private Inquiry resume() {
        Overrides overrides = overrides();
        Study asRun = study.with(overrides);
        Terms next = journal()
                .contents()
                .terms()
                .map(last -> last.forQuestionOf(study))
                .or(() -> new Diagnostics()
                        .attempt(study::createSolver)
                        .map(solver -> Terms.of(solver, asRun, overrides)))
                .orElseGet(() -> new Terms(
                        NO_SOLVER,
                        Optional.empty(),
                        asRun.digest(),
                        asRun.seed(),
                        overrides,
                        Optional.of(StudySettings.of(study))));
        return new Resumption(asRun, overrides, journal(), notes, () -> false)
                .under(next, Transition.NONE, UnaryOperator.identity());
    }

    @Override
    public void close() {
        Optional<Journal> open = journal;
        journal = Optional.empty();
        inquiry = Optional.empty();
        checking = false;
        open.ifPresent(Journal::close);
    }
}
