package org.sonde.study.run;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.engine.Step;
import org.sonde.design.question.Answer;
import org.sonde.gp.Model;
import org.sonde.numerics.dense.Lists;
import org.sonde.study.file.Study;
import org.sonde.study.journal.Journal;

/**
 * The engines of a study's questions, which share one journal. The questions take turns, and each goes on until it
 * needs no more runs. It starts from the answer that its source had at its last step, so that answer stands still
 * meanwhile. At the end, each is analysed again with all the runs, and gets another turn if it is no longer precise.
 */
final class Inquiry {
    /** A question that is new takes its first steps on so many of the runs that exist, as if it had seen them come. */
    private static final int REPLAYED = 8;

    private final Journal journal;
    private final UnaryOperator<double[]> asRun;

    /** Those of the result, and those that they start from. */
    private final List<Study> questions;

    /** By number, in the order in which they ended. */
    private final Map<Integer, Run> runs = new LinkedHashMap<>();

    private final Map<Stage, Open> open = new HashMap<>();
    private final Map<Stage, Optional<Answer>> answers = new HashMap<>();
    private int turn;

    /** A question by its name, and a number of runs: for an engine those of its source, and for an answer its own. */
    private record Stage(String name, int runs) {}

    /** A question, with what it takes from others, and its engine. */
    record Open(Study study, Engine engine) {}

    Inquiry(Study study, Journal journal, UnaryOperator<double[]> asRun) {
        this.journal = journal;
        this.asRun = asRun;
        questions = study.answersAll() ? study.each() : withSources(study);
        List<String> names = Lists.map(questions, question -> question.asked().name());
        for (Run run : journal.contents().runs(study)) {
            runs.put(run.number(), run);
            turn = journal.chooser(run.number())
                    .filter(names::contains)
                    .map(names::indexOf)
                    .orElse(turn);
        }
    }

    private static List<Study> withSources(Study study) {
        return Lists.concat(study.source().map(Inquiry::withSources).orElse(List.of()), List.of(study));
    }

    /** The question that chose the last run, or else the first. */
    Open current() {
        return of(questions.get(turn));
    }

    List<Run> runs() {
        return current().engine.runs();
    }

    /** The runs as the journal has them. */
    List<Run> told() {
        return List.copyOf(runs.values());
    }

    Open of(Study question) {
        Stage stage = stage(question);
        Open known = open.get(stage);
        if (known == null) {
            Study given = given(question);
            known = new Open(given, engine(given));
            open.put(stage, known);
        }
        return known;
    }

    private Stage stage(Study question) {
        return new Stage(
                question.asked().name(), question.source().map(this::stepped).orElse(0));
    }

    /** The number of runs at a question's last step. */
    private int stepped(Study question) {
        List<Step> steps = journal.steps(question);
        return steps.isEmpty() ? 0 : steps.get(steps.size() - 1).runs();
    }

    private Study given(Study question) {
        return question.given(
                question.source().flatMap(this::answer),
                Sources.spentByOthers(question, runs.values(), journal::chooser));
    }

    private Optional<Answer> answer(Study source) {
        Stage stage = new Stage(source.asked().name(), stepped(source));
        if (stage.runs > 0 && !answers.containsKey(stage)) {
            Study given = given(source);
            List<Run> seen = runs.values().stream()
                    .filter(run -> run.state() != Run.State.PENDING)
                    .limit(stage.runs)
                    .toList();
            answers.keySet().removeIf(earlier -> earlier.name.equals(stage.name));
            answers.put(stage, Sources.answer(given, new Engine(given.plan(), seen, journal.steps(source), asRun)));
        }
        return answers.getOrDefault(stage, Optional.empty());
    }

    private Engine engine(Study question) {
        List<Step> steps = journal.steps(question);
        List<Run> all = List.copyOf(runs.values());
        int first = question.hasQuestions() && steps.size() < REPLAYED && all.size() <= Model.MANY_RUNS
                ? Math.min(all.size(), Math.max(stepped(question), all.size() - REPLAYED))
                : all.size();
        Engine engine = new Engine(question.plan(), all.subList(0, first), steps, asRun);
        engine.replay(all.subList(first, all.size()));
        if (journal.hasConverged(question)) {
            engine.convergedBefore();
        }
        return engine;
    }

    /** Records the steps of the {@link #current} question, and returns the latest. */
    Optional<Step> step() {
        return step(current());
    }

    private Optional<Step> step(Open question) {
        List<Step> steps = question.engine.steps();
        journal.catchUp(question.study, steps);
        return steps.stream().reduce((earlier, later) -> later);
    }

    /** Up to {@code count} runs, all for one question. Each is passed to {@code taker} as soon as it is chosen. */
    void ask(int count, Consumer<Run> taker) {
        int before = runs.size();
        int last = questions.size() * (turn == 0 ? 1 : 2);
        for (int k = turn; k < last && runs.size() == before; k++) {
            ask(k % questions.size(), count, taker);
        }
    }

    private void ask(int index, int count, Consumer<Run> taker) {
        Study asking = questions.get(index);
        if (asking.source().filter(source -> answer(source).isEmpty()).isPresent()) {
            return;
        }
        Open question = of(asking);
        boolean again = journal.hasConverged(asking);
        step(question);
        if (asking.hasQuestions() && question.engine.hasConverged()) {
            journal.converged(asking);
            return;
        }
        question.engine.ask(count, run -> {
            turn = index;
            runs.put(run.number(), run);
            journal.chosen(run, asking);
            // A question that has lost its precision must converge anew, and so needs a new engine.
            open.values().removeIf(other -> other != question || again);
            taker.accept(run);
        });
    }

    /** Records a run, in place of a pending one of the same number. */
    void tell(Run run) {
        runs.remove(run.number());
        runs.put(run.number(), run);
        open.keySet().retainAll(Set.of(stage(questions.get(turn))));
        open.values().forEach(question -> question.engine.tell(run));
    }
}
