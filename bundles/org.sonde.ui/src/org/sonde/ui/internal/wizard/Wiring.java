package org.sonde.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Control;
import org.sonde.options.Field;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.solver.wiring.Deck;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.form.Contributed;
import org.sonde.ui.internal.form.Draft;
import org.sonde.ui.internal.form.VariableEdits;
import org.sonde.ui.internal.preferences.Preferences;
import org.sonde.ui.internal.rename.RenamedText;
import org.sonde.ui.internal.rename.VariableRename;
import org.sonde.ui.internal.widgets.Feedback;

/**
 * The wizard's draft and decks. It keeps the study's inputs and outputs consistent with the solver's placeholders and
 * rules.
 */
final class Wiring implements VariableEdits {
    private static final List<Route> SECTIONS =
            List.of(StudyParts.INPUTS, StudyParts.OUTPUTS, StudyParts.SOLVER, StudyParts.GOAL, StudyParts.LAUNCHER);

    private final Draft draft;
    private final Path staging;
    private final WiredVariables variables = new WiredVariables();
    private List<OpenDeck> decks = List.of();
    private NewStudy.Origin origin = NewStudy.Origin.NONE;
    private NewStudy untouched;
    private boolean hadWork;

    /** {@code staging} is a temporary folder for templates and trial runs. */
    Wiring(Path staging) {
        this.staging = staging;
        draft = new Draft(NewStudy.blank(staging.resolve("new.study.yaml")).text());
        draft.replace(synchronised(draft.text()));
        untouched = new NewStudy(draft.text(), decks, origin);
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
        return new NewStudy(draft.text(), decks, origin);
    }

    /** Whether closing the wizard would lose something. */
    boolean hasWork() {
        return hadWork
                || !decks.equals(untouched.decks())
                || SECTIONS.stream()
                        .anyMatch(section -> !Draft.same(
                                draft.text().get(section), untouched.text().get(section)));
    }

    void restore(NewStudy newStudy) {
        hadWork = hasWork();
        decks = newStudy.decks();
        origin = newStudy.origin();
        variables.forget();
        change(any -> newStudy.text());
        untouched = newStudy();
    }

    /** Takes other decks, and makes a change to the text with them. */
    void setDecks(List<OpenDeck> next, UnaryOperator<StudyText> change) {
        boolean first = decks.isEmpty()
                && newStudy().declares(NewStudy.FIELD_WIDTH)
                && origin.text().isEmpty();
        decks = List.copyOf(next);
        change(text -> change.apply(
                first && text.get(NewStudy.FIELD_WIDTH).isEmpty()
                        ? text.with(NewStudy.FIELD_WIDTH, Node.of(Preferences.fieldWidth()))
                        : text));
    }

    /** The listeners are called also if only the decks have changed. */
    private void change(UnaryOperator<StudyText> change) {
        StudyText before = draft.text();
        draft.edit(text -> synchronised(change.apply(text)));
        if (draft.text().equals(before)) {
            draft.refresh();
        }
    }

    /** Gives an input or an output its unit, unless that is blank. */
    void setUnit(Route list, String name, String unit) {
        int index = StudyParts.names(draft.text(), list).indexOf(name);
        if (index >= 0 && !unit.isBlank()) {
            draft.slot(list.then(index).then("unit")).writer().accept(Optional.of(Node.of(unit.strip())));
        }
    }

    @Override
    public void rename(String from, String to, Consumer<Feedback> outcome) {
        outcome.accept(Feedback.of(() -> {
            StudyText renamed = RenamedText.of(draft.text(), from, to);
            StudyText next =
                    origin.isSaved() ? VariableRename.withFormerName(draft.text(), renamed, from, to) : renamed;
            List<OpenDeck> nextDecks = each(deck -> deck.renamed(from, to));
            variables.forget();
            setDecks(nextDecks, any -> next);
            return Feedback.NONE;
        }));
    }

    @Override
    public void remove(Route list, int index) {
        String name = StudyParts.names(draft.text(), list).get(index);
        setDecks(
                list.equals(StudyParts.INPUTS) ? each(deck -> deck.without(name)) : decks,
                text -> VariableEdits.without(text, list, index));
    }

    private List<OpenDeck> each(UnaryOperator<Deck> change) {
        return decks.stream()
                .map(open -> open.with(change.apply(open.deck()), staging))
                .toList();
    }

    private StudyText synchronised(StudyText given) {
        StudyText text = given;
        if (new NewStudy(given, decks, origin).hasDecks()) {
            decks = each(deck -> deck.withDelimiters(RenamedText.delimiters(given)));
        }
        NewStudy newStudy = new NewStudy(given, decks, origin);
        if (newStudy.hasRules() && text.get(NewStudy.READ).isEmpty()) {
            text = text.with(NewStudy.READ, Node.of(Map.of()));
        }
        return withGoalOutput(variables.listed(text, newStudy));
    }

    /** A goal that needs an output starts with the first that is a number. */
    private static StudyText withGoalOutput(StudyText given) {
        List<String> outputs = StudyParts.items(given, StudyParts.OUTPUTS).stream()
                .filter(output -> Route.of("along").in(output).isEmpty())
                .flatMap(output -> Route.of("name").in(output).stream())
                .map(name -> name instanceof Node.Scalar word ? word.text() : "")
                .toList();
        StudyText text = given;
        // Any other key may stand in place of the output, as a list of limits does.
        boolean bare = given.keys(StudyParts.GOAL).stream()
                .allMatch(Set.of("type", "output", "above", "below", "accept")::contains);
        for (Option<?> option : Contributed.GOAL.options(given)) {
            Route route = StudyParts.GOAL.then(option.name());
            if ((option.required() || bare)
                    && option.type().field().kind() == Field.Kind.OUTPUT
                    && !outputs.contains(text.word(route))) {
                text = Draft.put(text, route, outputs.stream().findFirst().map(Node::of));
            }
        }
        return text;
    }
}
