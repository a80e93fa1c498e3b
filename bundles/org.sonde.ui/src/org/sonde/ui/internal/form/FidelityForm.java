package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.sonde.options.Node;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** Makes an input the one that sets the solver's accuracy, and lists its levels. */
final class FidelityForm {
    private static final Route FIDELITY = Route.of(StudyParts.fidelityKey().name());
    private static final Route NAME = FIDELITY.then("name");
    private static final Route LEVELS = FIDELITY.then("levels");

    private FidelityForm() {}

    static void create(Composite parent, Draft draft) {
        Composite row = OptionRows.row(parent, Messages.text("form.accuracySet"), 3);
        Choice<String> names = new Choice<>(
                row,
                Messages.text("form.accuracySet"),
                name -> name.isEmpty() ? Messages.text("form.none") : name,
                name -> draft.edit(text -> setBy(text, name)));
        OptionRows.narrow(names.control(), Messages.text("form.suchSizeElement"));
        Composite levels = Widgets.grid(parent, 1);
        OptionRows.of(levels, draft, FIDELITY)
                .add(StudyParts.fidelityKey().type().members(), "levels"::equals);
        draft.listen(row, () -> {
            names.show(
                    Stream.concat(Stream.of(""), StudyParts.names(draft.text(), StudyParts.INPUTS).stream())
                            .toList(),
                    draft.word(NAME));
            Widgets.reveal(levels, !draft.word(NAME).isEmpty());
        });
    }

    /** The chosen input leaves the inputs, and the one that had the levels comes back as a constant at the finest. */
    private static StudyText setBy(StudyText given, String name) {
        if (name.equals(given.word(NAME))) {
            return given;
        }
        StudyText text = given.without(FIDELITY);
        if (!given.word(NAME).isEmpty()) {
            Route back = StudyParts.INPUTS.then(
                    StudyParts.items(text, StudyParts.INPUTS).size());
            Route finest =
                    LEVELS.then(Math.max(0, StudyParts.items(given, LEVELS).size() - 1));
            text = Draft.put(text, back.then("name"), given.get(NAME));
            text = Draft.put(text, back.then("unit"), given.get(FIDELITY.then("unit")));
            text = Draft.put(text, back.then("value"), given.get(finest.then("value")));
        }
        if (name.isEmpty()) {
            return text;
        }
        Route input = StudyParts.INPUTS.then(
                StudyParts.names(given, StudyParts.INPUTS).indexOf(name));
        text = Draft.put(text.with(NAME, Node.of(name)), FIDELITY.then("unit"), given.get(input.then("unit")));
        text = text.with(LEVELS, Node.of(List.of(Map.of(), Map.of())));
        return Draft.put(
                        text,
                        LEVELS.then(1).then("value"),
                        given.get(input.then("mean")).or(() -> given.get(input.then("value"))))
                .without(input);
    }
}
