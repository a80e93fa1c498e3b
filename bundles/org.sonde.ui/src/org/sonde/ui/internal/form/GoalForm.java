package org.sonde.ui.internal.form;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.sonde.design.goal.GoalType;
import org.sonde.options.Option;
import org.sonde.study.file.StudyParts;
import org.sonde.study.text.Route;
import org.sonde.ui.internal.widgets.Widgets;

/** The goal and the budget; and under Advanced, all that has a default. */
public final class GoalForm {
    private static final String BUDGET = "budget";

    private GoalForm() {}

    public static void create(Composite parent, Draft draft) {
        ContributionForm<GoalType> goal = new ContributionForm<>(parent, draft, Contributed.GOAL)
                .inWords("Find")
                .options(parent, option -> !option.rare());
        OptionRows.of(parent, draft, StudyParts.STRATEGY).add(StudyParts.strategyKeys(), BUDGET::equals);

        Widgets.folded(parent, "Advanced", advanced -> createAdvanced(advanced, draft, goal));
    }

    private static void createAdvanced(Composite advanced, Draft draft, ContributionForm<GoalType> goal) {
        Widgets.heading(advanced, "Strategy");
        new ContributionForm<>(advanced, draft, Contributed.CRITERION)
                .byId(
                        "Criterion",
                        criterion -> Contributed.GOAL
                                .in(draft.text())
                                .filter(criterion::serves)
                                .isPresent())
                .options();
        OptionRows.of(advanced, draft, StudyParts.STRATEGY)
                .add(
                        StudyParts.strategyKeys(),
                        key -> !List.of(BUDGET, "criterion").contains(key));
        Widgets.heading(advanced, "Model");
        new ContributionForm<>(advanced, draft, Contributed.KERNEL)
                .byId("Kernel", any -> true)
                .options();
        OptionRows.of(advanced, draft, StudyParts.MODEL).add(StudyParts.modelKeys(), key -> !key.equals("kernel"));
        Widgets.heading(advanced, "Where runs go");
        LauncherForm.create(advanced, draft);
        Widgets.heading(advanced, "Other");
        OptionRows.of(advanced, draft, Route.of()).add(StudyParts.generalKeys(), key -> true);
        goal.options(advanced, Option::rare);
    }
}
