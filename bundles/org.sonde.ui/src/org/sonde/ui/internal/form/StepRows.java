package org.sonde.ui.internal.form;

import java.util.List;
import java.util.Map;
import org.sonde.options.Node;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.study.text.StudyText;

/** The steps of a solver. The one command becomes the first of them. */
record StepRows(Draft draft) implements Rows {
    static final String KEY = "steps";
    private static final Route STEPS = StudyParts.SOLVER.then(KEY);

    @Override
    public int count() {
        return StudyParts.items(draft.text(), STEPS).size();
    }

    @Override
    public Slot slot(int row, Route key) {
        return draft.slot(STEPS.then(row).then(key));
    }

    @Override
    public void add() {
        draft.edit(given -> {
            StudyText text = given;
            if (count() == 0 && text.get(StudyParts.SOLVER.then("command")).isPresent()) {
                text = withStep(text);
                for (String key : List.of("command", "stdin")) {
                    Route own = StudyParts.SOLVER.then(key);
                    text = Draft.put(text, STEPS.then(0).then(key), text.get(own))
                            .without(own);
                }
            }
            return withStep(text);
        });
    }

    private static StudyText withStep(StudyText text) {
        List<String> taken = StudyParts.names(text, STEPS);
        return text.with(STEPS.then(taken.size()), Node.of(Map.of("name", Draft.freeName("step", taken))));
    }

    @Override
    public void remove(int row) {
        draft.edit(text -> count() > 1
                ? text.without(STEPS.then(row))
                : Draft.put(
                                text,
                                StudyParts.SOLVER.then("command"),
                                text.get(STEPS.then(0).then("command")))
                        .without(STEPS));
    }
}
