package org.sonde.ui.internal.form;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Widgets;

/** The greatest acceptable probability, as a number or as a reliability index. */
final class AcceptanceRow {
    private static final String KEY = "accept";
    private static final Route ACCEPT = StudyParts.GOAL.then(KEY);
    private static final Option<Double> NUMBER = Option.optional(KEY, ValueTypes.NUMBER, "");

    private AcceptanceRow() {}

    /** Adds the row if the options have it, and returns the other options. */
    static List<Option<?>> offer(Composite parent, Draft draft, List<Option<?>> options) {
        if (options.stream().anyMatch(option -> option.name().equals(KEY))) {
            FieldControls controls = new FieldControls(draft);
            Composite row = OptionRows.row(parent, Messages.text("form.acceptable"), 5);
            Widgets.label(row, Messages.text("form.probabilityUp"));
            controls.oneLine(row, Messages.text("form.acceptableProbability"), NUMBER, slot(draft, ACCEPT))
                    .setToolTipText(Messages.text("form.suchEAnswer"));
            Widgets.label(row, Messages.text("form.indexFrom"));
            controls.oneLine(row, Messages.text("form.acceptableIndex"), NUMBER, slot(draft, ACCEPT.then("index")))
                    .setToolTipText(Messages.text("form.reliabilityIndexSuch"));
        }
        return options.stream().filter(option -> !option.name().equals(KEY)).toList();
    }

    /** A value in one field takes the place of that in the other. */
    private static Slot slot(Draft draft, Route route) {
        return new Slot(
                () -> draft.text().get(route).filter(Node.Scalar.class::isInstance),
                value -> draft.edit(text -> value.map(node -> text.with(route, node))
                        .orElseGet(() -> text.word(route).isEmpty() ? text : text.without(ACCEPT))));
    }
}
