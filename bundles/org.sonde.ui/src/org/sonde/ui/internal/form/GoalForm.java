package org.sonde.ui.internal.form;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.goal.GoalType;
import org.sonde.options.Option;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.messages.Messages;
import org.sonde.ui.internal.widgets.Choice;
import org.sonde.ui.internal.widgets.Widgets;

/** The goal and the budget; what the report says of the study; and under Advanced, all that has a default. */
public final class GoalForm {
    private static final String BUDGET = "budget";
    private static final List<String> FOR_THE_REPORT = List.of("name", "description", "author");

    private GoalForm() {}

    public static void create(Composite parent, Draft draft) {
        new Rebuilt<>(parent, draft, () -> draft.question().isEmpty(), (holder, lone) -> {
            if (lone) {
                ContributionForm<GoalType> goal = createGoal(holder, draft);
                createShared(holder, draft);
                Widgets.folded(holder, Messages.text("form.advanced"), advanced -> {
                    createRare(advanced, draft, goal);
                    createStrategy(advanced, draft);
                    createAdvanced(advanced, draft);
                });
            } else {
                createForQuestions(holder, draft);
            }
        });
    }

    private static void createForQuestions(Composite parent, Draft draft) {
        Composite row = OptionRows.row(parent, Messages.text("form.question"), 3);
        Choice<String> names = new Choice<>(row, Messages.text("form.question"), name -> name, draft::turnTo);
        OptionRows.narrow(names.control(), Messages.text("form.questionAbout"));
        draft.listen(row, () -> names.show(draft.text().keys(StudyParts.QUESTIONS), draft.question()));
        new Rebuilt<>(parent, draft, draft::question, (holder, name) -> {
            if (!name.isEmpty()) {
                Draft question = draft.about(name, Widgets.grid(holder, 1));
                ContributionForm<GoalType> goal = createGoal(holder, question);
                Widgets.folded(holder, Messages.text("form.moreThisQuestion"), more -> {
                    createRare(more, question, goal);
                    OptionRows.of(more, question, StudyParts.GOAL.then(StudyParts.STRATEGY))
                            .add(StudyParts.strategyKeys(), any -> true);
                });
            }
        });
        createShared(parent, draft);
        Widgets.folded(parent, Messages.text("form.advanced"), advanced -> createAdvanced(advanced, draft));
    }

    private static ContributionForm<GoalType> createGoal(Composite parent, Draft draft) {
        ContributionForm<GoalType> goal =
                new ContributionForm<>(parent, draft, Contributed.GOAL).list(Messages.text("form.find"), any -> true);
        new Rebuilt<>(parent, draft, () -> Contributed.GOAL.id(draft.text()), (holder, id) -> {
            List<Option<?>> usual = Contributed.GOAL.options(draft.text()).stream()
                    .filter(option -> !option.rare())
                    .toList();
            List<Option<?>> others = LimitRows.offer(holder, draft, usual);
            others = AcceptanceRow.offer(holder, draft, others);
            others = Objectives.offer(holder, draft, others);
            others = MeasurementRows.offer(holder, draft, others);
            new OptionRows(holder, draft, id, key -> draft.slot(StudyParts.GOAL.then(key))).add(others, any -> true);
        });
        return goal;
    }

    private static void createShared(Composite parent, Draft draft) {
        OptionRows.of(parent, draft, StudyParts.STRATEGY).add(StudyParts.strategyKeys(), BUDGET::equals);
        Widgets.folded(
                parent,
                Messages.text("form.report"),
                content -> OptionRows.of(content, draft, Route.of())
                        .add(StudyParts.generalKeys(), FOR_THE_REPORT::contains));
    }

    private static void createRare(Composite parent, Draft draft, ContributionForm<GoalType> goal) {
        goal.options(parent, Option::rare);
        OptionRows.of(parent, draft, StudyParts.GOAL).add(StudyParts.commonGoalKeys(), any -> true);
    }

    private static void createStrategy(Composite advanced, Draft draft) {
        Widgets.heading(advanced, Messages.text("form.strategy"));
        new ContributionForm<>(advanced, draft, Contributed.CRITERION)
                .list(
                        Messages.text("form.criterion"),
                        criterion -> Contributed.GOAL
                                .in(draft.text())
                                .filter(criterion::serves)
                                .isPresent())
                .options();
        OptionRows.of(advanced, draft, StudyParts.STRATEGY)
                .add(
                        StudyParts.strategyKeys(),
                        key -> !List.of(BUDGET, "criterion").contains(key));
    }

    private static void createAdvanced(Composite advanced, Draft draft) {
        Widgets.heading(advanced, Messages.text("form.model"));
        new ContributionForm<>(advanced, draft, Contributed.KERNEL)
                .list(Messages.text("form.kernel"), any -> true)
                .options();
        OptionRows.of(advanced, draft, StudyParts.MODEL).add(StudyParts.modelKeys(), key -> !key.equals("kernel"));
        Widgets.heading(advanced, Messages.text("form.other"));
        OptionRows.of(advanced, draft, Route.of()).add(StudyParts.generalKeys(), List.of("seed", "runs")::contains);
    }
}
