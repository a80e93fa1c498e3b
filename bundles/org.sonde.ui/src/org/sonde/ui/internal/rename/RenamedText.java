package org.sonde.ui.internal.rename;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sonde.options.Diagnostics;
import org.sonde.options.Entry;
import org.sonde.options.Node;
import org.sonde.options.Place;
import org.sonde.options.expression.Expression;
import org.sonde.solver.wiring.Deck;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.study.text.YamlWriter;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.messages.Messages;

/** Gives an input or an output another name throughout the text of a study. */
public final class RenamedText {
    private static final String NAME = "name";

    /** Keys whose values are Sonde's own words or paths, whatever they look like. */
    private static final Set<String> NO_FORMULAS =
            Set.of("type", "kind", "robust", "sample", "measurements", "error", "at", "over", "strategy");

    /** Keys whose own keys are names of inputs or outputs. */
    private static final Set<String> BY_NAME = Set.of("scatter", "reference", "error", "at", "over");

    private final String from;
    private final String to;
    private StudyText text;

    private RenamedText(StudyText text, String from, String to) {
        this.text = text;
        this.from = from;
        this.to = to;
    }

    /** Refuses a name that is not allowed, or is taken. */
    public static StudyText of(StudyText text, String from, String to) {
        StudyParts.input(Node.of(Map.of(NAME, to, "range", List.of(0, 1))));
        if (Stream.of(StudyParts.INPUTS, StudyParts.OUTPUTS)
                .anyMatch(list -> StudyParts.names(text, list).contains(to))) {
            throw Place.NOWHERE.refuse(Messages.text("rename.nameTaken", to), Messages.text("rename.giveEachInput"));
        }
        if (to.matches("[\\d.].*|.*[-+*/^()<>=!&|,%:\\\\].*")) {
            throw Place.NOWHERE.refuse(
                    Messages.text("rename.formulaCouldRead", to), Messages.text("rename.useLettersDigits"));
        }
        return new RenamedText(text, from, to).renameAll();
    }

    /** The entry of the input or output that has a name. */
    static Optional<Route> entryOf(StudyText text, String name) {
        return Stream.of(StudyParts.INPUTS, StudyParts.OUTPUTS)
                .filter(list -> StudyParts.names(text, list).contains(name))
                .map(list -> list.then(StudyParts.names(text, list).indexOf(name)))
                .findFirst();
    }

    /** The marks around a placeholder: the study's own, if it has two. */
    public static List<String> delimiters(StudyText text) {
        Route route = StudyParts.SOLVER.then("delimiters");
        List<String> marks = List.of(text.word(route.then(0)), text.word(route.then(1)));
        return marks.stream().allMatch(mark -> mark.matches("[\\p{Punct}&&[^\\\\]]+")) ? marks : Deck.USUAL_DELIMITERS;
    }

    private StudyText renameAll() {
        entryOf(text, from).ifPresent(entry -> {
            // A table of measurements still has the former name above its column.
            if (text.get(entry.then("data")).isPresent()
                    && text.get(entry.then("column")).isEmpty()) {
                text = text.with(entry.then("column"), Node.of(from));
            }
            text = text.with(entry.then(NAME), Node.of(to));
        });
        for (int i = 0; i < StudyParts.items(text, StudyParts.OUTPUTS).size(); i++) {
            Route output = StudyParts.OUTPUTS.then(i);
            Stream.of("error", "gradient", "rises-with", "falls-with")
                    .forEach(key -> inValues(output.then(key), this::inFormula));
            inKeys(output.then("gradient"));
        }
        for (int i = 0; i < StudyParts.items(text, StudyParts.INPUTS).size(); i++) {
            Route input = StudyParts.INPUTS.then(i);
            if (text.get(input.then("law")).isPresent()) {
                StudyParts.lawKeys().forEach(key -> inValues(input.then(key.name()), this::inFormula));
            }
        }
        Stream.of("conditions", "correlations").forEach(key -> inValues(Route.of(key), this::inFormula));
        inGoal(StudyParts.GOAL);
        text.keys(StudyParts.QUESTIONS).forEach(name -> inGoal(StudyParts.QUESTIONS.then(name)));
        Contributed.SOLVER.byOutput(text).ifPresent(rules -> {
            for (String output : text.keys(rules)) {
                Route rule = rules.then(output);
                inValues(text.word(rule).isEmpty() ? rule.then("formula") : rule, this::inFormula);
            }
            inKeys(rules);
        });
        inKeys(StudyParts.SOLVER.then("set"));
        inProcess(StudyParts.SOLVER);
        Route steps = StudyParts.SOLVER.then("steps");
        IntStream.range(0, StudyParts.items(text, steps).size()).forEach(step -> inProcess(steps.then(step)));
        return text;
    }

    private void inGoal(Route goal) {
        inValues(goal, this::inFormula);
        BY_NAME.forEach(key -> inKeys(goal.then(key)));
        Route held = goal.then("at");
        IntStream.range(0, StudyParts.items(text, held).size()).forEach(item -> inKeys(held.then(item)));
    }

    private void inProcess(Route process) {
        List<String> delimiters = delimiters(text);
        Stream.of("command", "environment")
                .forEach(key -> inValues(process.then(key), word -> {
                    // A shell's ${name} is no placeholder.
                    String[] parts = word.split("(?<=\\$" + Pattern.quote(delimiters.get(0)) + ")", -1);
                    return Stream.of(parts)
                            .map(part -> Deck.ofTemplate(part, StandardCharsets.UTF_8, delimiters)
                                    .renamed(from, to)
                                    .text())
                            .collect(Collectors.joining());
                }));
    }

    private String inFormula(String formula) {
        return Expression.renamed(formula, Map.of(from, to));
    }

    private void inValues(Route route, UnaryOperator<String> change) {
        String word = text.word(route);
        if (!change.apply(word).equals(word)) {
            text = text.with(route, Node.of(change.apply(word)));
        }
        text.keys(route).stream()
                .filter(key -> !NO_FORMULAS.contains(key))
                .forEach(key -> inValues(route.then(key), change));
        IntStream.range(0, StudyParts.items(text, route).size()).forEach(item -> inValues(route.then(item), change));
    }

    /** Changes the key where it stands, since the order of formulas matters and a comment may follow. */
    private void inKeys(Route group) {
        if (text.get(group).orElse(null) instanceof Node.Mapping mapping
                && mapping.find(from).isPresent()) {
            Node wanted = new Node.Mapping(
                    mapping.entries().stream()
                            .map(entry ->
                                    entry.key().equals(from) ? new Entry<>(to, entry.place(), entry.value()) : entry)
                            .toList(),
                    mapping.place());
            String whole = text.text();
            text = Pattern.compile("(['\"]?)" + Pattern.quote(from) + "\\1(?=\\s*:)")
                    .matcher(whole)
                    .results()
                    .map(key ->
                            whole.substring(0, key.start()) + YamlWriter.flow(Node.of(to)) + whole.substring(key.end()))
                    .flatMap(next -> new Diagnostics().attempt(() -> new StudyText(text.file(), next)).stream())
                    .filter(next -> Draft.same(next.get(group), Optional.of(wanted)))
                    .findFirst()
                    .orElseGet(() -> text.with(group, wanted));
        }
    }
}
