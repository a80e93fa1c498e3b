package org.sonde.ui.internal.wizard;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.widgets.Control;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.text.Decimals;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.Example;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.Draft;

/** The wizard's draft and decks. It keeps the study's inputs and outputs consistent with the solver's placeholders and rules. */
final class Wiring {
    /** CalculiX, for one, silently cuts a longer number. */
    private static final int USUAL_FIELD_WIDTH = 20;

    private final Draft draft;
    private final Path staging;

    /** Variables that came from the wiring, with their last settings: one that is added again gets its law and unit back. */
    private final Map<Route, Map<String, Node>> wired = new HashMap<>();

    /** Those of them that the study has now. */
    private final Set<Route> present = new HashSet<>();

    private List<OpenDeck> decks = List.of();
    private Optional<Example> example = Optional.empty();

    /** {@code staging} is a temporary folder for templates and trial runs. */
    Wiring(Path staging) {
        this.staging = staging;
        draft = new Draft(NewStudy.blank(staging.resolve("new.study.yaml")).text());
    }

    /** Starts to follow the draft. */
    void attach(Control owner) {
        draft.listen(owner, () -> draft.edit(this::synchronised));
    }

    Draft draft() {
        return draft;
    }

    Path staging() {
        return staging;
    }

    NewStudy newStudy() {
        return newStudy(draft.text());
    }

    void restore(NewStudy newStudy) {
        decks = newStudy.decks();
        example = newStudy.example();
        wired.clear();
        present.clear();
        draft.edit(old -> synchronised(newStudy.text()));
    }

    void setDecks(List<OpenDeck> next) {
        boolean first = decks.isEmpty() && newStudy().declares(NewStudy.FIELD_WIDTH);
        decks = List.copyOf(next);
        draft.edit(text -> synchronised(
                first && text.get(NewStudy.FIELD_WIDTH).isEmpty()
                        ? text.with(NewStudy.FIELD_WIDTH, Node.of(USUAL_FIELD_WIDTH))
                        : text));
    }

    /** Gives an input or an output its unit, unless that is blank. */
    void setUnit(Route list, String name, String unit) {
        int index = StudyParts.names(draft.text(), list).indexOf(name);
        if (index >= 0 && !unit.isBlank()) {
            draft.slot(list.then(index).then("unit")).writer().accept(Optional.of(Node.of(unit.strip())));
        }
    }

    private NewStudy newStudy(StudyText text) {
        return new NewStudy(text, decks, example);
    }

    private StudyText synchronised(StudyText given) {
        NewStudy newStudy = newStudy(given);
        StudyText text = given;
        if (newStudy.hasDecks()) {
            Map<String, Path> templates = new LinkedHashMap<>();
            decks.forEach(deck -> templates.put(deck.name(), deck.template()));
            text = Draft.put(
                    text,
                    NewStudy.TEMPLATES,
                    Optional.of(templates).filter(all -> !all.isEmpty()).map(Node::of));
        }
        if (newStudy.hasRules() && text.get(NewStudy.READ).isEmpty()) {
            text = text.with(NewStudy.READ, Node.of(Map.of()));
        }
        text = listing(text, StudyParts.INPUTS, newStudy.wiredInputs(), name -> newInput(name, newStudy));
        text = listing(text, StudyParts.OUTPUTS, newStudy.wiredOutputs(), name -> Node.of(Map.of("name", name)));
        return withGoalOutput(text);
    }

    /** Adds the wanted variables, and removes those that were wanted once. */
    private StudyText listing(StudyText given, Route list, List<String> wanted, Function<String, Node> fresh) {
        Map<String, Node> known = wired.computeIfAbsent(list, any -> new HashMap<>());
        StudyText text = given;
        List<String> names = StudyParts.names(given, list);
        for (int i = names.size() - 1; i >= 0; i--) {
            String name = names.get(i);
            Route was = list.then(name);
            if (wanted.contains(name) || present.contains(was)) {
                known.put(name, StudyParts.items(given, list).get(i));
            }
            if (wanted.contains(name)) {
                present.add(was);
            } else if (present.remove(was)) {
                text = text.without(list.then(i));
            }
        }
        for (String name : wanted) {
            if (!names.contains(name)) {
                present.add(list.then(name));
                text = text.with(list.then(StudyParts.items(text, list).size()), known.computeIfAbsent(name, fresh));
            }
        }
        return text;
    }

    /** The user must give the standard deviation: a default would look like a known value. */
    private static Node newInput(String name, NewStudy newStudy) {
        Map<String, String> input = new LinkedHashMap<>();
        input.put("name", name);
        input.put("law", "normal");
        Optional.ofNullable(newStudy.nominals().get(name))
                .ifPresent(nominal -> input.put("mean", Decimals.exact(nominal)));
        return Node.of(input);
    }

    /** A goal that needs an output starts with the first. */
    private static StudyText withGoalOutput(StudyText given) {
        List<String> outputs = StudyParts.names(given, StudyParts.OUTPUTS);
        StudyText text = given;
        // A goal that lists its outputs has no use for a single one.
        boolean listed = Contributed.GOAL.options(given).stream()
                .anyMatch(option -> option.type().field().kind() == Field.Kind.ITEMS
                        && given.get(StudyParts.GOAL.then(option.name())).isPresent());
        for (Option<?> option : Contributed.GOAL.options(given)) {
            Route route = StudyParts.GOAL.then(option.name());
            if ((option.required() || !listed)
                    && option.type().field().kind() == Field.Kind.OUTPUT
                    && !outputs.contains(text.word(route))) {
                text = Draft.put(text, route, outputs.stream().findFirst().map(Node::of));
            }
        }
        return text;
    }
}
