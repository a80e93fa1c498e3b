package org.sonde.study.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sonde.design.Run;
import org.sonde.options.Diagnostics;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.ResultsTable;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.JournalContents;
import org.sonde.study.journal.StudySettings;
import org.sonde.study.journal.Terms;
import org.sonde.study.journal.Transition;

/** Asks for runs and tells their results, for a user who makes them. */
public record ByHand(Study study, Path folder, Consumer<String> notes) {
    /** The fingerprint of a solver that Sonde does not know. */
    static final String NO_SOLVER = "none";

    /** Up to {@code count} new runs, which are recorded as pending; none if the study needs no more. */
    public List<Run> ask(int count) {
        study.each().forEach(Study::plan);
        try (Journal journal = Journal.open(folder, study.variables())) {
            Inquiry inquiry = resume(journal);
            int awaited = inquiry.runs().size() - inquiry.current().engine().ended();
            List<Run> runs = new ArrayList<>();
            inquiry.ask(count, run -> {
                journal.startedByHand(run);
                runs.add(run);
            });
            if (awaited > 0) {
                notes.accept("Earlier runs that still await a result: " + awaited + ". sonde export lists them.");
            }
            if (runs.size() < count) {
                notes.accept("The study needs " + (runs.isEmpty() ? "no" : "only " + runs.size())
                        + " more for now. sonde status shows its state.");
            }
            return runs;
        }
    }

    /** Records the results in a table, or none of them if it has a mistake. */
    public void tell(Path results) {
        study.each().forEach(Study::plan);
        ResultsTable table = ResultsTable.read(results, study.columns());
        // Check the table first, so that a mistake creates no file or folder.
        table.newsTo(JournalContents.read(folder).runs(study), study.model());
        table.warnings().forEach(warning -> notes.accept(warning.toString()));
        try (Journal journal = Journal.open(folder, study.variables())) {
            List<Run> known = journal.contents().runs(study);
            List<Run> news = table.newsTo(known, study.model());
            if (!news.isEmpty()) {
                Inquiry inquiry = resume(journal);
                for (Run run : news) {
                    if (known.stream()
                            .noneMatch(asked ->
                                    asked.number() == run.number() && Arrays.equals(asked.inputs(), run.inputs()))) {
                        journal.startedByHand(run);
                    }
                    journal.ended(run);
                    inquiry.tell(run);
                }
                inquiry.step();
            }
            notes.accept(news.isEmpty() ? "Nothing in the table is new." : "Runs recorded: " + news.size() + ".");
        }
    }

    /** Continues with the seed, the budget and the solver that the journal has. */
    private Inquiry resume(Journal journal) {
        Optional<Terms> terms = journal.contents().terms();
        Overrides overrides = terms.map(Terms::overrides).orElse(Overrides.NONE);
        Study asRun = study.with(overrides);
        Terms next = terms.map(last -> last.forQuestionOf(study))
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
        return new Resumption(asRun, overrides, journal, notes, () -> false)
                .under(next, Transition.NONE, UnaryOperator.identity());
    }
}
