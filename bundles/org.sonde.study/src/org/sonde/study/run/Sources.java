package org.sonde.study.run;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sonde.design.FidelityLevels;
import org.sonde.design.Input;
import org.sonde.design.Run;
import org.sonde.design.engine.Engine;
import org.sonde.design.question.Answer;
import org.sonde.gp.CannotFitException;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.Question;
import org.sonde.study.file.Study;
import org.sonde.study.text.Json;

/** What one question of a study takes from the others. */
final class Sources {
    private Sources() {}

    /** A question's answer, for one that starts from it. Empty until the runs give one. */
    static Optional<Answer> answer(Study study, Engine engine) {
        try {
            return Answer.of(study.plan().goal(), engine.belief(), study.asked().space());
        } catch (CannotFitException tooEarly) {
            return Optional.empty();
        }
    }

    /** The cost of the runs that do not count against a question's own budget. For a goal, all runs count. */
    static int spentByOthers(Study study, Collection<Run> runs, IntFunction<Optional<String>> chooser) {
        return !study.hasQuestions()
                ? 0
                : (int) Math.ceil(FidelityLevels.of(study.variables().space())
                        .costOf(Lists.filter(
                                runs,
                                run -> !chooser.apply(run.number())
                                        .equals(Optional.of(study.asked().name())))));
    }

    /** The key {@code at} of a result: what its question holds, and from where. Empty if it holds nothing. */
    static Map<String, Object> key(Study study) {
        Question question = study.asked();
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Object> scatter = new LinkedHashMap<>();
        for (int j : question.heldInputs()) {
            Input held = question.space().inputs().get(j);
            values.put(held.name(), study.variables().space().inputs().get(j).shown(held.nominal()));
            held.law().ifPresent(law -> scatter.put(held.name(), Double.parseDouble(Decimals.atMost(law.sd(), 9))));
        }
        Map<String, Object> key = new LinkedHashMap<>();
        question.source().ifPresent(source -> key.put("question", source.name()));
        key.putAll(Json.object("inputs", values, "scatter", scatter));
        key.values().removeIf(Map.of()::equals);
        return key;
    }

    /** Present while the answer that a question starts from may still change. */
    static Optional<String> warning(Study study) {
        Optional<Answer> answer = study.asked().answer();
        return study.asked()
                .source()
                .filter(any -> answer.filter(Answer::isSettled).isEmpty())
                .map(source -> "This question starts from the answer of '" + source.name() + "', which "
                        + (answer.isPresent()
                                ? "is not settled. The interval does not cover a change in it."
                                : "has none yet. The middle of the ranges, or the prior, stands for it."));
    }
}
