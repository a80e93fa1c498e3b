package org.sonde.study.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sonde.design.Input;
import org.sonde.design.engine.Result;
import org.sonde.design.engine.Strategy;
import org.sonde.numerics.dense.Lists;
import org.sonde.options.BadInputException;
import org.sonde.options.Diagnostic;
import org.sonde.options.Place;
import org.sonde.study.catalog.Catalog;
import org.sonde.study.file.Overrides;
import org.sonde.study.file.Study;
import org.sonde.study.file.StudyFile;
import org.sonde.study.text.StudyText;

/** The answers of a study under other laws or limits, from the runs that exist. It writes nothing. */
public final class WhatIf {
    /** The key of a result that says whether new runs are needed. */
    public static final String NEEDS_RUNS = "needs-runs";

    private final Study study;
    private final Study changed;
    private final List<String> changes;

    /** Each change is such as {@code load.mean=1100} or {@code goal.above=+10%}. */
    public WhatIf(Study study, List<String> changes, Catalog catalog) {
        this.study = study;
        this.changes = List.copyOf(changes);
        StudyText text = study.text();
        for (String change : changes) {
            text = new TextChange(study, change).applyTo(text);
        }
        try {
            changed = StudyFile.read(text, catalog);
            changed.each().forEach(Study::plan);
        } catch (BadInputException refusal) {
            throw new BadInputException(Lists.map(
                    refusal.diagnostics(),
                    each -> new Diagnostic(
                            each.place(), "With " + String.join(" and ", changes) + ": " + each.cause(), each.mend())));
        }
        requireSameRuns();
    }

    /** The runs say nothing of another choice, or of a constant that they all shared. */
    private void requireSameRuns() {
        List<Input> before = study.variables().space().inputs();
        List<Input> after = changed.variables().space().inputs();
        for (int j = 0; j < before.size(); j++) {
            Input input = before.get(j);
            boolean fixed = input.isConstant() || !input.choices().isEmpty();
            if (fixed
                    && study.isSeen(input)
                    && !input.kind().equals(after.get(j).kind())) {
                throw Place.of(study.file())
                        .refuse(
                                "New runs are needed: no run has these other values of '" + input.name() + "'.",
                                "Add a question that has them under 'at' or 'over', and use sonde run. The runs are kept.");
            }
        }
    }

    /** The changed study, turned to the question of a snapshot. It starts from the same answer as before. */
    public Study study(Snapshot before) {
        Study question =
                study.hasQuestions() ? changed.only(before.study().asked().name()) : changed;
        return question.with(new Overrides(Optional.of(before.study().seed()), Optional.of(Strategy.LARGEST_BUDGET)))
                .given(before.study().asked().answer(), Strategy.LARGEST_BUDGET);
    }

    /** {@code asked} is the {@link #study} of the same snapshot. */
    public Result result(Snapshot before, Study asked) {
        Result result = before.resultAs(asked);
        Map<String, Object> keys = new LinkedHashMap<>(result.keys());
        keys.put("what-if", changes);
        keys.put(
                NEEDS_RUNS,
                result.estimate().isEmpty()
                        || !result.history().get(result.history().size() - 1).precise());
        before.steps().stream()
                .reduce((earlier, later) -> later)
                .ifPresent(last -> keys.put("before", last.estimate().value()));
        return new Result(
                result.quantity(),
                result.runs(),
                result.failed(),
                Optional.empty(),
                result.estimate(),
                result.figures(),
                result.details(),
                keys,
                List.of(),
                result.warnings());
    }
}
