package org.sonde.design.engine;

import java.util.List;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.builtin.DetailBuilder;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Figure;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Ranks;
import org.sonde.options.text.Decimals;

/** What a result says about the levels of fidelity, in a study that has several. */
record LevelFindings(InputSpace space, History history) {
    private FidelityLevels levels() {
        return FidelityLevels.of(space);
    }

    private boolean isUsed(int level) {
        Assessment now = history.assessment();
        return level == levels().finest()
                || now.modelled().stream()
                        .anyMatch(model -> now.coarseLevels(model).contains(level));
    }

    Figure cost() {
        return new Figure("cost", "Cost, in runs of the finest level:", history.spent(), 3);
    }

    Detail table() {
        FidelityLevels levels = levels();
        return DetailBuilder.of(levels.values().size())
                .setting("value", space.inputs().get(levels.input()).label(), levels.values()::get)
                .number("runs", "Runs", level -> history.endedAt(level).size())
                .setting("cost", "Cost", level -> levels.costOf(history.endedAt(level)))
                .text("used", "Used", this::isUsed)
                .build(
                        "levels",
                        "Levels of fidelity",
                        "The answer is about the last level. Another is used only while it helps to predict the runs of that one.");
    }

    /** One for each level that is dropped, once the finest has the runs to judge that. */
    List<String> warnings(Strategy strategy) {
        FidelityLevels levels = levels();
        if (history.endedAt(levels.finest()).size() < strategy.initial()
                || history.wasMostlyJoined()
                || history.assessment().modelled().isEmpty()) {
            return List.of();
        }
        return Lists.at(
                Ranks.where(levels.finest(), level -> !isUsed(level)),
                level -> "The level " + space.names().get(levels.input()) + " = "
                        + Decimals.exact(levels.values().get(level))
                        + " does not help to predict the finest level, so it is dropped. The answer does not rest on it.");
    }
}
