package org.sonde.design.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.goal.Detail;
import org.sonde.design.goal.Figure;
import org.sonde.options.text.Decimals;

/** What a result says about the levels of fidelity, in a study that has several. */
record LevelFindings(InputSpace space, History history) {
    private FidelityLevels levels() {
        return FidelityLevels.of(space);
    }

    private boolean isUsed(int level) {
        return level == levels().finest()
                || history.assessment().modelled().stream()
                        .anyMatch(model -> model.coarseLevels().contains(level));
    }

    Figure cost() {
        return new Figure("cost", "Cost, in runs of the finest level:", history.spent(), 3);
    }

    Detail table() {
        FidelityLevels levels = levels();
        return new Detail(
                "levels",
                "Levels of fidelity",
                "The answer is about the last level. Another is used only while it helps to predict the runs of that one.",
                List.of(
                        Detail.Column.of(
                                "value", space.inputs().get(levels.input()).label(), Detail.Kind.SETTING),
                        Detail.Column.of("runs", "Runs", Detail.Kind.NUMBER),
                        Detail.Column.of("cost", "Cost", Detail.Kind.SETTING),
                        Detail.Column.of("used", "Used", Detail.Kind.TEXT)),
                IntStream.rangeClosed(0, levels.finest())
                        .mapToObj(level -> List.<Object>of(
                                levels.values().get(level),
                                history.endedAt(level).size(),
                                levels.costOf(history.endedAt(level)),
                                isUsed(level)))
                        .toList(),
                false);
    }

    /** One for each level that is dropped, once the finest has the runs to judge that. */
    List<String> warnings(Strategy strategy) {
        FidelityLevels levels = levels();
        return IntStream.range(
                        0,
                        history.endedAt(levels.finest()).size() < strategy.initial()
                                        || history.wasMostlyJoined()
                                        || history.assessment().modelled().isEmpty()
                                ? 0
                                : levels.finest())
                .filter(level -> !isUsed(level))
                .mapToObj(
                        level -> "The level " + space.names().get(levels.input()) + " = "
                                + Decimals.exact(levels.values().get(level))
                                + " does not help to predict the finest level, so it is dropped. The answer does not rest on it.")
                .toList();
    }
}
