package org.sonde.design.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sonde.design.FidelityLevels;
import org.sonde.design.InputSpace;
import org.sonde.design.Run;
import org.sonde.gp.OutputModel;
import org.sonde.numerics.Points;
import org.sonde.numerics.dense.Lists;
import org.sonde.numerics.sampling.Moments;
import org.sonde.numerics.sampling.Ranks;

/**
 * Gives a chosen point its level of fidelity: the one whose run removes the most variance for its cost (Huang et al.,
 * 2006). The variance is that of the finest level, at the point and at the criterion's other candidates. So a fine run
 * earns credit for all the places where it corrects the coarse level.
 */
record LevelChoice(InputSpace space, History history) {
    private static final int MOST_PLACES = 200;
    /** This near to a coarse run, the criterion asks for the result itself, and not for less variance. */
    private static final double SAME_POINT = 1e-3;

    /** {@code others} are the points at which the variance matters, starting with this one. */
    double[] of(double[] point, Points others) {
        FidelityLevels levels = FidelityLevels.of(space);
        if (!levels.areSeveral() || !history.hasBudgetFor(2) || levels.costOf(sinceTheLastFineRun(levels)) >= 1) {
            return point;
        }
        Points places = others.select(Ranks.evenly(others.size(), MOST_PLACES));
        List<double[]> underWay = history.unanswered().stream()
                .filter(levels::isFinest)
                .map(Run::inputs)
                .toList();
        double[] losses = new double[levels.finest() + 1];
        Assessment now = history.assessment();
        for (OutputModel known : now.modelled()) {
            OutputModel model = known.believing(underWay);
            List<Integer> coarse = Lists.filter(now.coarseLevels(known), level -> isNew(point, level));
            for (int level : Lists.concat(coarse, List.of(levels.finest()))) {
                double share = Moments.mean(model.sharesExplained(places, levels.at(point, level), level));
                losses[level] -= share / levels.costs().get(level);
            }
        }
        int best = Ranks.least(losses);
        return losses[best] < 0 ? levels.at(point, best) : point;
    }

    private boolean isNew(double[] point, int level) {
        return space.gap(point, Lists.map(history.at(level), Run::inputs)) > SAME_POINT;
    }

    /** Coarse runs cannot show that they no longer help. So after the cost of a fine run, one is made. */
    private List<Run> sinceTheLastFineRun(FidelityLevels levels) {
        List<Run> runs = new ArrayList<>(history.runs());
        Collections.reverse(runs);
        return runs.stream().takeWhile(run -> !levels.isFinest(run)).toList();
    }
}
