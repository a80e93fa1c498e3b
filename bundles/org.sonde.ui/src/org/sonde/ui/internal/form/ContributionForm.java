package org.sonde.ui.internal.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.sonde.options.Contribution;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.messages.Words;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** A list of the installed contributions of one kind, and the options of the chosen one. */
public final class ContributionForm<T extends Contribution> {
    private static final int LONGER_NAME = 84;

    private final Composite parent;
    private final Draft draft;
    private final Contributed<T> place;

    /** What was typed for each contribution, to be there again when the user comes back to it. */
    private final Map<String, Map<String, Node>> remembered = new HashMap<>();

    public ContributionForm(Composite parent, Draft draft, Contributed<T> place) {
        this.parent = parent;
        this.draft = draft;
        this.place = place;
    }

    /** Adds the list, and beside it what the chosen one is for. */
    public ContributionForm<T> list(String label, Predicate<T> suitable) {
        Composite row = OptionRows.row(parent, label, 3);
        Choice<String> choice = new Choice<>(row, label, place::label, id -> draft.edit(text -> choose(text, id)));
        draft.listen(row, () -> choice.show(place.ids(suitable), place.id(draft.text())));
        Label summary = OptionRows.narrow(choice.control(), "");
        // The names of goals are longer than other values.
        ((GridData) choice.control().getLayoutData()).widthHint += place.equals(Contributed.GOAL) ? LONGER_NAME : 0;
        draft.listen(
                row,
                () -> Widgets.retext(
                        summary,
                        place.in(draft.text())
                                .map(chosen -> Words.about(place.id(draft.text()), chosen))
                                .orElse("")));
        return this;
    }

    /** Adds the options that pass a test. */
    public ContributionForm<T> options(Composite where, Predicate<Option<?>> wanted) {
        new Rebuilt<>(where, draft, () -> place.id(draft.text()), (holder, id) -> {
            OptionRows rows = new OptionRows(
                    holder,
                    draft,
                    id,
                    within -> new Slot(
                            () -> place.get(draft.text(), within),
                            value -> draft.edit(text -> place.put(text, within, value))));
            rows.addAll(
                    place.options(draft.text()).stream().filter(wanted).toList(),
                    Option::rare,
                    Messages.text("form.seldomNeeded"));
        });
        return this;
    }

    /** Adds all the options. */
    public void options() {
        options(parent, any -> true);
    }

    private StudyText choose(StudyText text, String id) {
        if (id.equals(place.id(text))) {
            return text;
        }
        Map<String, Node> typed = new LinkedHashMap<>();
        place.options(text)
                .forEach(option ->
                        place.get(text, Route.of(option.name())).ifPresent(value -> typed.put(option.name(), value)));
        remembered.put(place.id(text), typed);
        StudyText next = place.choose(text, id);
        // One that is new to the form starts from the options that it shares with the last, such as a goal's output.
        Map<String, Node> shared = new LinkedHashMap<>(typed);
        shared.keySet().retainAll(place.options(next).stream().map(Option::name).toList());
        for (Map.Entry<String, Node> option :
                remembered.getOrDefault(id, shared).entrySet()) {
            next = place.put(next, Route.of(option.getKey()), Optional.of(option.getValue()));
        }
        return next;
    }
}
