package org.sonde.study.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.options.BadInputException;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;
import org.sonde.study.journal.OpenCheck;
import org.sonde.study.journal.Verified;

/** The checks of a study's questions, one after another. Equal questions share a check. */
record CheckSeries(Journal journal, Path folder, UnaryOperator<double[]> asRun, Consumer<String> notes) {
    /** Makes the pending runs of an engine, which are those of a check of {@code size} runs. */
    interface Maker {
        /** Returns whether all have ended. */
        boolean finish(Study question, Engine engine, int size) throws InterruptedException;
    }

    /** Returns whether all the checks have ended. After an interruption, it goes on with the one that was open. */
    boolean run(Study study, int count, Maker maker) throws InterruptedException {
        List<Study> questions = study.each();
        Optional<OpenCheck> open = journal.contents().auditTrail().openCheck();
        int first = IntStream.range(0, questions.size())
                .filter(k -> open.filter(check -> check.isOf(questions.get(k))).isPresent())
                .findFirst()
                .orElse(0);
        Set<String> checked = new HashSet<>();
        for (int k = 0; k < questions.size(); k++) {
            if (checked.add(questions.get(k).question()) && k >= first) {
                if (!check(new Snapshot(questions.get(k), folder).forACheck(), maker, count, k > 0)) {
                    return false;
                }
                journal.refresh();
            }
        }
        return true;
    }

    /** With {@code mayPass}, a question that cannot be checked gets a note and no error. */
    private boolean check(Study question, Maker maker, int count, boolean mayPass) throws InterruptedException {
        Engine engine = new Engine(question.plan(), journal.contents().runs(question), journal.steps(question), asRun);
        HeldCheck check;
        try {
            check = HeldCheck.open(question, engine, journal, asRun, count, notes);
        } catch (BadInputException refusal) {
            if (!mayPass) {
                throw refusal;
            }
            notes.accept("The question '" + question.asked().name() + "' is not checked. " + refusal.getMessage());
            return true;
        }
        check.runs().stream().filter(run -> run.state() == Run.State.PENDING).forEach(engine::tell);
        if (!maker.finish(question, engine, check.runs().size())) {
            return false;
        }
        Verified verified = check.judge(engine.runs());
        journal.checkEnded(question, verified);
        if (!verified.confirms(engine.runs())) {
            journal.catchUp(question, engine.steps());
        }
        return true;
    }
}
