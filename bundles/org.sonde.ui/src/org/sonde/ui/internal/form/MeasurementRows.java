package org.sonde.ui.internal.form;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sonde.options.Option;
import org.sonde.options.ValueTypes;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;

/** The table of measurements, and a field for the error of each output in it. */
final class MeasurementRows {
    private static final String TABLE = "measurements";
    private static final String ERROR = "error";
    private static final Option<String> ONE_ERROR = Option.withDefault(ERROR, ValueTypes.TEXT, "estimate", "");

    private MeasurementRows() {}

    /** Adds the rows if the options have measurements, and returns the other options. */
    static List<Option<?>> offer(Composite parent, Draft draft, List<Option<?>> options) {
        List<String> keys = List.of(TABLE, ERROR);
        if (!options.stream().map(Option::name).toList().containsAll(keys)) {
            return options;
        }
        OptionRows.of(parent, draft, StudyParts.GOAL).add(options, TABLE::equals);
        Route errors = StudyParts.GOAL.then(ERROR);
        // A study may give one error for all its outputs. Its field must not go while it is being cleared.
        boolean shared = !draft.word(errors).isEmpty();
        new Rebuilt<>(
                parent,
                draft,
                () -> shared ? List.of("") : StudyParts.names(draft.text(), StudyParts.OUTPUTS),
                (holder, outputs) -> {
                    for (String output : outputs) {
                        String label = shared ? Messages.text("form.error") : Messages.text("form.error2", output);
                        Slot slot = shared ? draft.slot(errors) : slotOf(draft, errors, output);
                        OptionRows.narrow(
                                new FieldControls(draft)
                                        .oneLine(OptionRows.row(holder, label, 3), label, ONE_ERROR, slot),
                                output.equals(outputs.get(0)) ? Messages.text("form.standardDeviationShare") : "");
                    }
                });
        return options.stream().filter(option -> !keys.contains(option.name())).toList();
    }

    private static Slot slotOf(Draft draft, Route errors, String output) {
        return new Slot(
                () -> draft.text().get(errors.then(output)),
                value -> draft.edit(given -> {
                    StudyText text = Draft.put(given, errors.then(output), value);
                    return text.keys(errors).isEmpty() ? text.without(errors) : text;
                }));
    }
}
