package org.sonde.ui.internal.form;

import java.util.function.Consumer;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;
import org.sonde.ui.internal.widgets.Feedback;

/** The changes to an input or an output that reach beyond its own entry, into templates and rules. */
public interface VariableEdits {
    /** Renames it wherever it is used. {@code outcome} is told on the UI thread, and blocks if nothing was changed. */
    void rename(String from, String to, Consumer<Feedback> outcome);

    /** {@code list} is the route of the inputs or of the outputs. */
    void remove(Route list, int index);

    /** The text without an input, or without an output and its rule. */
    static StudyText without(StudyText text, Route list, int index) {
        String name = StudyParts.names(text, list).get(index);
        StudyText shorter = text.without(list.then(index))
                .without(StudyParts.SOLVER.then("set").then(name));
        return Contributed.SOLVER
                .byOutput(text)
                .filter(any -> list.equals(StudyParts.OUTPUTS))
                .map(rules -> shorter.without(rules.then(name)))
                .orElse(shorter);
    }
}
