package org.sonde.study.file;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.sonde.design.InputSpace;
import org.sonde.design.Variables;
import org.sonde.design.goal.Goal;
import org.sonde.design.goal.GoalType;
import org.sonde.design.posterior.OwnModelGoal;
import org.sonde.design.question.Answer;
import org.sonde.design.question.DesignGoal;
import org.sonde.design.question.Holding;
import org.sonde.design.question.Sweep;
import org.sonde.numerics.dense.Lists;
import org.sonde.study.text.Route;

/** A study's goal, or one of its questions, with the inputs as it sees them. Immutable. */
public final class Question {
    private final WrittenQuestion written;
    private final Variables variables;
    private final HeldInputs held;
    private final List<InputSpace> declared;
    private final Optional<Question> source;
    private final Optional<Answer> answer;
    private final List<InputSpace> spaces;

    /**
     * A question.
     *
     * @param variables as the runs vary them
     * @param declared the inputs before any is held, for each of the settings that are held
     * @param answer that of the source. With none, a provisional one stands for it
     */
    Question(
            WrittenQuestion written,
            Variables variables,
            HeldInputs held,
            List<InputSpace> declared,
            Optional<Question> source,
            Optional<Answer> answer) {
        this.written = written;
        this.variables = variables;
        this.held = held;
        this.declared = declared;
        this.source = source;
        this.answer = answer;
        Optional<Answer> taken = answer.or(
                () -> source.map(from -> Answer.provisional(from.goal().contribution(), from.space())));
        spaces = Lists.of(
                declared.size(),
                k -> within(steady(held.apply(declared.get(k), held.settings().get(k), taken))));
    }

    private InputSpace within(InputSpace own) {
        return own == variables.space() ? own : own.within(variables.space());
    }

    /** A posterior is of the inputs that can be set. A solver's scatter is a noise to it. */
    private InputSpace steady(InputSpace own) {
        Map<Integer, Double> draws = new HashMap<>();
        IntStream.range(own.settable().size(), own.dimension()).forEach(j -> draws.put(j, 0.0));
        return Answer.isPosterior(goal().contribution())
                ? new Holding(own).at(draws).space()
                : own;
    }

    /** Empty for a study's {@code goal}. */
    public String name() {
        return written.name();
    }

    /** Where it is in the study's text. */
    public Route route() {
        return name().isEmpty() ? StudyParts.GOAL : StudyParts.QUESTIONS.then(name());
    }

    Chosen<GoalType> goal() {
        return written.goal();
    }

    Variables variables() {
        return variables;
    }

    /** The question whose answer it starts from. */
    public Optional<Question> source() {
        return source;
    }

    /** That answer, once the runs give one. */
    public Optional<Answer> answer() {
        return answer;
    }

    Question at(Answer given) {
        return new Question(written, variables, held, declared, source, Optional.of(given));
    }

    boolean isSweep() {
        return held.swept().isPresent();
    }

    /** The inputs that it holds, or takes from a design, by index. One that is swept is not among them. */
    public List<Integer> heldInputs() {
        Set<Integer> all = new TreeSet<>(held.at().keySet());
        answer.filter(known -> !known.isPosterior())
                .ifPresent(known -> Arrays.stream(known.inputs()).forEach(all::add));
        held.swept().ifPresent(all::remove);
        return List.copyOf(all);
    }

    /** The inputs as its goal sees them. In a sweep, they are those at the middle value. */
    public InputSpace space() {
        return spaces.get(spaces.size() / 2);
    }

    /** The same for its engine, which may give a swept input, or the setting of a test, any of its values. */
    Variables ofTheEngine(Goal whole) {
        Map<Integer, List<Double>> values = new HashMap<>();
        held.swept().stream()
                .filter(j -> space().inputs().get(j).isConstant())
                .forEach(j -> values.put(j, held.values()));
        if (whole instanceof OwnModelGoal own) {
            List<Integer> inputs = own.experiments().inputs();
            inputs.forEach(j -> values.put(j, own.experiments().values(inputs.indexOf(j))));
        }
        Holding holding = new Holding(space());
        values.forEach((j, listed) -> {
            if (listed.size() == 1) {
                holding.at(Map.of(j, listed.get(0)));
            } else {
                holding.among(j, listed, space().inputs().get(j).use());
            }
        });
        return variables.in(values.isEmpty() ? space() : within(holding.space()));
    }

    /** Its goal, or one for each value of a sweep. Refuses a goal that does not suit the variables. */
    List<Goal> goals() {
        source.ifPresent(this::requireOneAnswer);
        return Lists.map(spaces, space -> goal().contribution().create(goal().settings(), variables.in(space)));
    }

    /** The {@link #goals} as one. */
    Goal whole(List<Goal> goals) {
        if (isSweep() && goals.get(0) instanceof OwnModelGoal) {
            throw goal().settings()
                    .placeOf(HeldInputs.OVER)
                    .refuse(
                            "The goal " + goal().id() + " cannot have 'over', since its answer is not one number.",
                            "Ask a question for each value, with 'at'.");
        }
        return isSweep() ? new Sweep(space(), held.swept().getAsInt(), held.values(), goals) : goals.get(0);
    }

    private void requireOneAnswer(Question from) {
        if (from.isSweep()
                || !Answer.isPosterior(from.goal().contribution())
                        && !(from.goals().get(0) instanceof DesignGoal design && design.hasOneDesign())) {
            throw written.source()
                    .orElseThrow()
                    .place()
                    .refuse(
                            "The answer of '" + from.name() + "' is neither one design nor a posterior.",
                            "Name an optimization with one objective, a calibration or an inference, without 'over'. Or give values, as in 'at: {width: 30}'.");
        }
    }
}
