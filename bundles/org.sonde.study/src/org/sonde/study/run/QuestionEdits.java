package org.sonde.study.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.design.Variables;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.text.Spelling;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Json;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/**
 * Adds questions to the text of a study, and removes them. A question is given by its name, which is empty for a lone
 * goal.
 */
public record QuestionEdits(StudyText text) {
    private static final Map<String, String> USUAL_NAMES =
            Map.of("failure-probability", "risk", "optimization", "best", "inference", "fit", "surrogate", "model");
    private static final Route BUDGET = StudyParts.STRATEGY.then("budget");

    /** A study with one more question. */
    public record Added(StudyText text, String name) {}

    public static Route routeOf(String name) {
        return name.isEmpty() ? StudyParts.GOAL : StudyParts.QUESTIONS.then(name);
    }

    public String typeOf(String name) {
        return text.word(routeOf(name).then("type")).toLowerCase(Locale.ROOT);
    }

    /**
     * A lone goal first becomes a question, which keeps its runs. Its budget goes with it, and leaves room for others.
     */
    private Added named(String name) {
        if (!name.isEmpty()) {
            return new Added(text, name);
        }
        String own = USUAL_NAMES.getOrDefault(typeOf(""), typeOf(""));
        StudyText moved = text.nesting(StudyParts.GOAL, routeOf(own));
        StudyText budgeted = text.get(BUDGET)
                .map(budget -> moved.with(routeOf(own).then(BUDGET), budget).without(BUDGET))
                .orElse(moved);
        return new Added(
                budgeted.keys(StudyParts.STRATEGY).isEmpty() ? budgeted.without(StudyParts.STRATEGY) : budgeted, own);
    }

    private static Added add(StudyText text, String stem, Node question) {
        List<String> taken = text.keys(StudyParts.QUESTIONS);
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? stem : stem + "-" + n)
                .filter(free -> Spelling.inAnyCase(free, taken).isEmpty())
                .findFirst()
                .orElseThrow();
        return new Added(text.with(routeOf(name), question), name);
    }

    /** With a copy of a question. */
    public Added copy(String name) {
        Added source = named(name);
        return add(
                source.text,
                source.name.replaceFirst("-\\d+$", ""),
                source.text.get(routeOf(source.name)).orElseThrow());
    }

    /** With a new question about the first output, which still needs its limit. {@code beside} is any that it has. */
    public Added blank(String beside) {
        return add(
                named(beside).text,
                "question",
                Node.of(Json.object(
                        "type",
                        "failure-probability",
                        "output",
                        StudyParts.names(text, StudyParts.OUTPUTS).get(0))));
    }

    /** With a copy of a question, in which some numbers have other values. */
    public Added changed(String name, Map<Knob, Double> values) {
        Added copy = copy(name);
        return new Added(Knob.moved(copy.text, routeOf(copy.name), values), copy.name);
    }

    /**
     * With the probability that an optimisation's best design breaks a constraint; or its objective's law, if it has
     * none.
     */
    public Added riskOf(String name) {
        Route own = routeOf(name);
        boolean scatters = !text.keys(own.then("scatter")).isEmpty()
                || StudyParts.items(text, StudyParts.INPUTS).stream()
                        .anyMatch(input -> Route.of("law").in(input).isPresent());
        if (!scatters) {
            throw Place.NOWHERE.refuse(
                    "Nothing scatters at this design, so it has no risk.",
                    "Give the optimisation a scatter, or give an input a law.");
        }
        List<Node> limits = StudyParts.items(text, own.then("constraints")).stream()
                .flatMap(QuestionEdits::limitsOf)
                .toList();
        if (limits.isEmpty()) {
            return predictionOf(name);
        }
        Added source = named(name);
        return add(
                source.text,
                "risk",
                Node.of(Json.object("type", "failure-probability", "at", source.name, "any", limits)));
    }

    /** A constraint names the safe side, and a limit the other. */
    private static Stream<Node> limitsOf(Node constraint) {
        return Stream.of("below", "above")
                .flatMap(side -> Route.of(side).in(constraint).stream()
                        .flatMap(limit -> Route.of("output").in(constraint).stream()
                                .map(output -> Node.of(Json.object(
                                        "output", output, side.equals("below") ? "above" : "below", limit)))));
    }

    /** With the laws of the outputs at the answer of a question, such as a posterior. */
    public Added predictionOf(String name) {
        Added source = named(name);
        Variables variables = StudyParts.variables(text);
        List<String> numbers = Lists.filter(variables.outputNames(), output -> !variables.isDerivative(output));
        return add(
                source.text,
                "prediction",
                Node.of(Json.object(
                        "type",
                        "surrogate",
                        "at",
                        source.name,
                        "output",
                        numbers.isEmpty() ? variables.curveNames() : numbers)));
    }

    /** Without a question. Its runs stay. */
    public StudyText without(String name) {
        List<String> others = Lists.filter(text.keys(StudyParts.QUESTIONS), other -> !other.equals(name));
        if (others.isEmpty()) {
            throw Place.NOWHERE.refuse("A study needs a question.", "Add another first.");
        }
        for (String other : others) {
            Route at = routeOf(other).then("at");
            if (IntStream.range(0, 2).mapToObj(at::then).map(text::word).anyMatch(name::equalsIgnoreCase)
                    || text.word(at).equalsIgnoreCase(name)) {
                throw Place.NOWHERE.refuse(
                        "The question '" + other + "' starts from the answer of '" + name + "'.",
                        "Remove that one first.");
            }
        }
        return text.without(routeOf(name));
    }
}
