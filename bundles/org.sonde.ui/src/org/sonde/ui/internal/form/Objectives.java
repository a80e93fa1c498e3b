package org.sonde.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.sonde.options.Node;
import org.sonde.options.Option;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** For each output, whether the optimisation makes it small, makes it large or leaves it alone. */
final class Objectives {
    private static final String MINIMIZE = "minimize";
    private static final List<String> KEYS = List.of(MINIMIZE, "maximize");

    private Objectives() {}

    /** Adds the lists if the options have objectives, and returns the other options. */
    static List<Option<?>> offer(Composite parent, Draft draft, List<Option<?>> options) {
        if (!options.stream().map(Option::name).toList().containsAll(KEYS)) {
            return options;
        }
        Widgets.paragraph(
                OptionRows.row(parent, Messages.text("form.objectives"), 2),
                Messages.text("form.severalObjectivesAnswer"));
        new Rebuilt<>(parent, draft, () -> StudyParts.names(draft.text(), StudyParts.OUTPUTS), (holder, outputs) -> {
            Composite grid = Widgets.grid(holder, 4);
            ((GridData) grid.getLayoutData()).horizontalIndent = OptionRows.INDENT;
            outputs.forEach(output -> addOutput(grid, draft, output));
        });
        return options.stream().filter(option -> !KEYS.contains(option.name())).toList();
    }

    private static void addOutput(Composite grid, Draft draft, String output) {
        Widgets.label(grid, output);
        Choice<String> aim = new Choice<>(
                grid,
                Messages.text("form.objective", output),
                key -> key.isEmpty()
                        ? Messages.text("form.noObjective")
                        : key.equals(MINIMIZE) ? Messages.text("form.minimise") : Messages.text("form.maximise"),
                key -> draft.edit(text -> with(text, output, key)));
        draft.listen(
                aim.control(),
                () -> aim.show(
                        Stream.concat(Stream.of(""), KEYS.stream()).toList(),
                        KEYS.stream()
                                .filter(key -> under(draft.text(), key).contains(output))
                                .findFirst()
                                .orElse("")));
    }

    private static StudyText with(StudyText given, String output, String wanted) {
        StudyText text = given;
        for (String key : KEYS) {
            List<String> names = new ArrayList<>(under(text, key));
            boolean changed = key.equals(wanted) ? !names.contains(output) && names.add(output) : names.remove(output);
            if (changed) {
                text = Draft.put(
                        text,
                        StudyParts.GOAL.then(key),
                        Optional.of(names).filter(any -> !names.isEmpty()).map(Node::of));
            }
        }
        return text;
    }

    /** A single name may be written without brackets. */
    private static List<String> under(StudyText text, String key) {
        Route route = StudyParts.GOAL.then(key);
        return text.word(route).isEmpty() ? StudyParts.names(text, route) : List.of(text.word(route));
    }
}
