package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/**
 * The limits whose exceeding is a failure. One stands in the goal itself, and several in its list {@code any} or
 * {@code all}.
 */
record LimitRows(Draft draft) implements Rows {
    private static final String ANY = "any";
    private static final String ALL = "all";
    private static final List<String> OF_ONE = List.of("output", "above", "below");
    private static final List<String> KEYS =
            Stream.concat(OF_ONE.stream(), Stream.of(ANY, ALL)).toList();

    /** Adds the table if the options are those of limits, and returns the other options. */
    static List<Option<?>> offer(Composite parent, Draft draft, List<Option<?>> options) {
        if (!options.stream().map(Option::name).toList().containsAll(KEYS)) {
            return options;
        }
        LimitRows rows = new LimitRows(draft);
        RowTable.create(
                parent,
                draft,
                new RowTable.Texts(
                        "limits",
                        Messages.text("form.limits"),
                        Messages.text("form.limit"),
                        Messages.text("form.eachNumberRandom")),
                options.stream()
                        .filter(option -> OF_ONE.contains(option.name()))
                        .toList(),
                rows);
        Composite row = OptionRows.row(parent, Messages.text("form.failure"), 2);
        Choice<String> joining = new Choice<>(
                row,
                Messages.text("form.failure"),
                key -> key.equals(ANY)
                        ? Messages.text("form.exceedingAnyLimits")
                        : Messages.text("form.exceedingAllThem"),
                rows::join);
        draft.listen(row, () -> {
            joining.show(List.of(ANY, ALL), rows.listKey().orElse(ANY));
            Widgets.reveal(row, rows.count() > 1);
        });
        return options.stream().filter(option -> !KEYS.contains(option.name())).toList();
    }

    private Optional<String> listKey() {
        return Stream.of(ANY, ALL)
                .filter(key -> !StudyParts.items(draft.text(), StudyParts.GOAL.then(key))
                        .isEmpty())
                .findFirst();
    }

    private Optional<Route> list() {
        return listKey().map(StudyParts.GOAL::then);
    }

    private void join(String key) {
        list().filter(list -> !list.equals(StudyParts.GOAL.then(key)))
                .ifPresent(list -> draft.edit(text -> Draft.put(text, StudyParts.GOAL.then(key), text.get(list))
                        .without(list)));
    }

    @Override
    public int count() {
        return list().map(list -> StudyParts.items(draft.text(), list).size()).orElse(1);
    }

    @Override
    public Slot slot(int row, Route key) {
        Supplier<Slot> now = () -> draft.slot(
                list().map(list -> list.then(row)).orElse(StudyParts.GOAL).then(key));
        return new Slot(
                () -> now.get().reader().get(), value -> now.get().writer().accept(value));
    }

    @Override
    public void add() {
        Route list = list().orElse(StudyParts.GOAL.then(ANY));
        draft.edit(given -> {
            StudyText text = list().isPresent()
                    ? given
                    : moved(given.with(list.then(0), Node.of(Map.of())), StudyParts.GOAL, list.then(0));
            return text.with(list.then(count()), Node.of(Map.of()));
        });
    }

    @Override
    public void remove(int row) {
        draft.edit(text -> list().map(list -> count() == 2
                        ? moved(text, list.then(1 - row), StudyParts.GOAL).without(list)
                        : text.without(count() == 1 ? list : list.then(row)))
                .orElseGet(() -> text.without(StudyParts.GOAL.then("above")).without(StudyParts.GOAL.then("below"))));
    }

    private static StudyText moved(StudyText given, Route from, Route to) {
        StudyText text = given;
        for (String key : OF_ONE) {
            text = Draft.put(text, to.then(key), text.get(from.then(key))).without(from.then(key));
        }
        return text;
    }
}
